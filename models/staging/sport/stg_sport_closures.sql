{{ with_defaults('sport_closures') }}
