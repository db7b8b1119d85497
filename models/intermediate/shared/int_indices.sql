-- Indices as given, and as computed from field data.
select
    assessment,
    survey,
    area,
    year,
    value,
    cv,
    unit,
    'input' as source
from {{ ref('stg_survey_indices') }}

{% for method in ['mark_recapture', 'cpue', 'setline', 'distance'] %}
    union all by name
    select
        *,
        '{{ method }}' as source
    from {{ ref('int_' ~ method ~ '__index') }}
{% endfor %}
