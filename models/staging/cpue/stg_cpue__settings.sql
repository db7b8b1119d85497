{{ settings_of('cpue') }}
