{{ with_defaults('gear_years') }}
