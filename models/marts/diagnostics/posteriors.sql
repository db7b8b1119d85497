select
    assessment,
    model,
    area,
    quantity,
    year,
    'credible' as interval_kind,
    mean,
    median,
    lower,
    upper,
    r_hat,
    effective_draws,
    divergences,
    area = 'total' as is_total,
    {{ unit_of('quantity') }} as unit
from {{ unpack(ref('int_diagnostics__results'), 'result.posterior') }}
order by all
