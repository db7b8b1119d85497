{{ with_defaults('fleet_shares') }}
