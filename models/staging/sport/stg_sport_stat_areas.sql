{{ with_defaults('sport_stat_areas') }}
