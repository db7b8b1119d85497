{{ with_defaults('tracks') }}
