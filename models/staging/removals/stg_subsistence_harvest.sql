{{ with_defaults('subsistence_harvest') }}
