{{ with_defaults('recruitment') }}
