{{ with_defaults('sport_species') }}
