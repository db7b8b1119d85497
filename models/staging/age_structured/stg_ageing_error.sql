{{ with_defaults('ageing_error') }}
