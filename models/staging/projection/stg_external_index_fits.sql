{{ with_defaults('external_index_fits') }}
