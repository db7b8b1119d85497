{{ settings_of('production') }}
