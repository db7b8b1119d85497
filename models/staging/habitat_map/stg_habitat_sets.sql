{{ with_defaults('habitat_sets') }}
