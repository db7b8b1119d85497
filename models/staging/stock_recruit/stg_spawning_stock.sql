{{ with_defaults('spawning_stock') }}
