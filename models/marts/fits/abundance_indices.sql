select
    assessment,
    survey,
    area,
    year,
    value,
    cv,
    unit,
    source,
    area = 'total' as is_total
from {{ ref('int_indices') }}
order by all
