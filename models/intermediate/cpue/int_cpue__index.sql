select
    assessment,
    model as survey,
    area,
    year,
    estimate as value,
    se / abs(nullif(estimate, 0)) as cv,
    unit
from {{ unpack(ref('int_cpue__fits'), 'summary.series') }}
