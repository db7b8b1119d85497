{{ parts_of(
    'survey_indices', 'value', 'area', 'year', scope='survey',
    rows='(from ' ~ ref('stg_survey_indices') ~ " where unit in ('t', 'fish'))"
) }}
{% for member in ['area', 'fleet', 'component'] %}
    union all
    {{ parts_of('catch', 'catch_t', member, 'year') }}
{% endfor %}
union all
{{ parts_of(
    'components', 'ofl', 'component', "''", scope='option',
    rows='(select distinct * exclude (year) from ' ~ ref('int_harvest__components')
    ~ ' qualify year = min(year) over (partition by assessment, option))'
) }}
