{{ with_defaults('gears') }}
