{{ with_defaults('sport_catch') }}
