{{ with_defaults('rate_areas') }}
