{{ settings_of('age_length_key') }}
