{{ with_defaults('transects') }}
