{{ settings_of('life_history') }}
