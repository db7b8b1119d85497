select
    assessment,
    survey,
    area,
    year,
    value,
    cv,
    unit,
    source
from {{ ref('int_indices') }}
order by all
