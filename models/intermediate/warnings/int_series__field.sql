{{ series_of('mean_weights', 'mean_weight_kg', 'area', 'year', 10) }}
union all
{{ series_of('complex_catch', 'complex_catch_t', 'region', 'year', 150) }}
union all
{{ series_of('tag_releases', 'released', "'sex ' || sex", 'year', 100) }}
union all
{{ series_of('subsistence_harvest', 'fish', 'area', 'year', 100) }}
union all
{{ series_of('recreational_harvest', 'harvest_fish', "sector || ' in ' || area", 'year', 100) }}
{% for column in ['target_t', 'incidental_t'] %}
    union all
    {{ series_of('incidental_landings', column, 'area', 'year', 100) }}
{% endfor %}
{% for table, column, series, has_floor in [
    ('areas', 'habitat_km2', "'areas'", true),
    ('transects', 'length_m', "area || ' in ' || year", true),
    ('detections', 'distance_m', "area || ' in ' || year", false),
    ('fish_records', 'weight_kg', 'gear', false),
    ('cpue_records', 'catch', 'gear', false),
    ('cpue_records', 'hooks', 'gear', true),
    ('setline_sets', 'skates', "'sets'", true),
    ('setline_sets', 'hooks_per_skate', "'sets'", true),
    ('tag_recoveries', 'examined', "'periods of ' || year", false),
    ('tag_recoveries', 'catch', "'periods of ' || year", false),
    ('habitat_sets', 'hooks', 'area', false)
] %}
    union all
    {{ extremes_of(table, column, series, 100, has_floor) }}
{% endfor %}
