{{ with_defaults('tac_deductions') }}
