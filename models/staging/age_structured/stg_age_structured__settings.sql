{{ settings_of('age_structured') }}
