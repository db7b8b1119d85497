{{ with_defaults('sport_port_weights') }}
