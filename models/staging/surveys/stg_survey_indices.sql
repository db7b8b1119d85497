with indices as (
    {{ with_defaults('survey_indices') }}
)

select
    assessment,
    survey,
    area,
    year,
    value * {{ tonnes_per('unit') }} as value,
    coalesce(cv, se / nullif(indices.value, 0)) as cv,
    case when unit in ('kg', 'lb') then 't' else unit end as unit
from indices
