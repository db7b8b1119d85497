{{ with_defaults('accepted_warnings') }}
