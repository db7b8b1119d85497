{{ with_defaults('recreational_species') }}
