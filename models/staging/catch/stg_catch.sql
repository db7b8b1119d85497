{{ with_defaults('catch') }}
