{{ settings_of('age_readers') }}
