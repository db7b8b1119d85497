{{ with_defaults('parameter_rules') }}
