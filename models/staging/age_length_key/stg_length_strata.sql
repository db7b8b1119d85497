{{ with_defaults('length_strata') }}
