-- Catch as given, and as computed from field data.
select
    assessment,
    year,
    area,
    fleet,
    sector,
    sex,
    component,
    catch_t,
    discard_t,
    'input' as source
from {{ ref('stg_catch') }}

{% for method in ['sport', 'removals'] %}
    union all by name
    select
        *,
        '{{ method }}' as source
    from {{ ref('int_' ~ method ~ '__catch') }}
{% endfor %}
