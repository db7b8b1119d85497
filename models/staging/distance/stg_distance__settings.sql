{{ settings_of('distance') }}
