-- A precise survey is questioned at a smaller step than a rough one.
{{ series_of(
    'survey_indices', 'value', "concat_ws(' in ', survey, nullif(area, 'total'))", 'year',
    'least(5 * exp(4 * coalesce(cv, 0.5)), 150)', scope='survey'
) }}
union all
{{ series_of(
    'catch', 'catch_t',
    "concat_ws(' ', component, nullif(sex, 'all'), 'fleet ' || fleet, 'in ' || nullif(area, 'total'))",
    'year', 150, scope="coalesce(component, '')"
) }}
union all
{{ series_of('catch_totals', 'catch_t', "'totals'", 'year', 150) }}
