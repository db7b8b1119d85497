{{ settings_of('sport') }}
