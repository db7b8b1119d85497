{{ with_defaults('compositions') }}
