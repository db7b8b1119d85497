{{ with_defaults('external_series') }}
