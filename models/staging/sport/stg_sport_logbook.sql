{{ with_defaults('sport_logbook') }}
