{{ with_defaults('sport_units') }}
