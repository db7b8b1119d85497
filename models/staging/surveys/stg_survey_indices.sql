with indices as (
    {{ with_defaults('survey_indices') }}
)

select
    assessment,
    survey,
    area,
    year,
    value * case unit when 'kg' then 0.001 when 'lb' then {{ tonnes_per_lb() }} else 1 end as value,
    coalesce(cv, se / nullif(indices.value, 0)) as cv,
    case when unit in ('kg', 'lb') then 't' else unit end as unit
from indices
