{{ with_defaults('biology_at_age') }}
