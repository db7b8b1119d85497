select 'habitat_sets', _line, 'end_latitude', end_latitude, 'does not go with end_longitude.', 'Give both, or neither.'
from habitat_sets where (end_latitude is null) != (end_longitude is null);

select 'models', _line, 'model', model, 'has no rows in habitat_sets or habitat_shapes.', 'Add them.'
from habitat_map_settings anti join habitat_sets using (assessment) anti join habitat_shapes using (assessment);
