{{ with_defaults('sport_weighted_shares') }}
