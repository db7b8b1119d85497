{{ with_defaults('decision_options') }}
