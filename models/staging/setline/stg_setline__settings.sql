{{ settings_of('setline') }}
