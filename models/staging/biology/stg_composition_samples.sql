{{ with_defaults('composition_samples') }}
