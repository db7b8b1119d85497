{{ with_defaults('catch_breakdowns') }}
