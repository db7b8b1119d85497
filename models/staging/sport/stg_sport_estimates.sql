{{ with_defaults('sport_estimates') }}
