select
    assessment,
    model,
    series,
    area,
    year,
    bin,
    residual
from {{ unpack(ref('int_diagnostics__results'), 'result.residuals') }}
order by all
