{{ with_defaults('selectivity_at_length') }}
