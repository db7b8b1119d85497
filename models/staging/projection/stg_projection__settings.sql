{{ settings_of('projection') }}
