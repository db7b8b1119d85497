{{ with_defaults('catch_totals') }}
