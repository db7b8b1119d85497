{{ with_defaults('recreational_harvest') }}
