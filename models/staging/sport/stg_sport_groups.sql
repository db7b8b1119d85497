{{ with_defaults('sport_groups') }}
