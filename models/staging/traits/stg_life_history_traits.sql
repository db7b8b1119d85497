{{ with_defaults('life_history_traits') }}
