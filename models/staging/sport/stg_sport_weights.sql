{{ with_defaults('sport_weights') }}
