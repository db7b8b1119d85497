{{ with_defaults('age_readings') }}
