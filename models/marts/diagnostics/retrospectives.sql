select
    assessment,
    model,
    peel,
    last_year,
    area,
    quantity,
    year,
    estimate,
    full_estimate,
    estimate / nullif(full_estimate, 0) - 1 as relative_difference,
    area = 'total' as is_total,
    {{ unit_of('quantity') }} as unit
from {{ unpack(ref('int_diagnostics__results'), 'result.peel') }}
order by all
