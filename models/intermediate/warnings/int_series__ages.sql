{% set biology = "concat_ws(' ', nullif(sex, 'all'), 'of ' || year, 'by age')" %}
{{ series_of('biology_at_age', 'weight_kg', biology, 'age', 100) }}
union all
{{ series_of('biology_at_age', 'fishery_weight_kg', biology, 'age', 100) }}
union all
{{ series_of('biology_at_age', 'maturity', biology, 'age', 50, dips_only=true) }}
union all
{{ series_of(
    'selectivity_at_age', 'selectivity', "concat_ws(' ', gear, nullif(sex, 'all'), 'by age')", 'age', 50, dips_only=true
) }}
union all
{{ series_of('starting_numbers', 'fish', "concat_ws(' ', nullif(sex, 'all'), 'by age')", 'age', 150) }}
union all
{{ series_of('recruitment', 'fish', "'recruits'", 'year', 150) }}
union all
{{ series_of('spawning_stock', 'spawning_biomass_t', "'spawners'", 'year', 20) }}
union all
{{ series_of('future_catch', 'catch_t', "'catch'", 'year', 150) }}
union all
{{ series_of('part_year_catch', 'catch_t', "'catch'", 'year', 150) }}
union all
{{ series_of(
    'composition_samples', 'sample_size',
    "concat_ws(' ', gear, nullif(sex, 'all'), kind || 's', 'in ' || nullif(area, 'total'))",
    'year', 150
) }}
