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
    divergences
from {{ unpack(ref('int_diagnostics__results'), 'result.posterior') }}
order by all
