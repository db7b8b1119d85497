{{ with_defaults('sport_mean_shares') }}
