{{ with_defaults('tac_allocations') }}
