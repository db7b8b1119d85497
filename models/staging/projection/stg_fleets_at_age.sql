{{ with_defaults('fleets_at_age') }}
