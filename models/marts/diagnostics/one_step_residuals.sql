select
    assessment,
    model,
    series,
    area,
    year,
    bin,
    residual,
    area = 'total' as is_total
from {{ unpack(ref('int_diagnostics__results'), 'result.residuals') }}
order by all
