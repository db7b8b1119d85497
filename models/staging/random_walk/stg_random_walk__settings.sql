{{ settings_of('random_walk') }}
