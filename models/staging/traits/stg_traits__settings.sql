{{ settings_of('traits') }}
