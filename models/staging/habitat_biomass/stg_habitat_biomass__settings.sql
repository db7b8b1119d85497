{{ settings_of('habitat_biomass') }}
