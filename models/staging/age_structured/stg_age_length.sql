{{ with_defaults('age_length') }}
