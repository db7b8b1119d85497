{{ with_defaults('models') }}
