{{ with_defaults('components') }}
