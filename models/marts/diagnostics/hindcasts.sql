select
    assessment,
    model,
    survey,
    area,
    year,
    observed,
    predicted,
    naive
from {{ unpack(ref('int_diagnostics__results'), 'result.hindcast') }}
order by all
