{{ with_defaults('length_frequencies') }}
