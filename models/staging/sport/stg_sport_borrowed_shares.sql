{{ with_defaults('sport_borrowed_shares') }}
