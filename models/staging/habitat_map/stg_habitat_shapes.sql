{{ with_defaults('habitat_shapes') }}
