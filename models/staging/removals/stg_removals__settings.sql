{{ settings_of('removals') }}
