{{ settings_of('habitat_map') }}
