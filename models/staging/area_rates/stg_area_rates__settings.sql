{{ settings_of('area_rates') }}
