{{ with_defaults('areas') }}
