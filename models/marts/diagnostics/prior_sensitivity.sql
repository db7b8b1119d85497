select
    assessment,
    model,
    prior,
    prior_mean,
    prior_sd,
    quantity,
    estimate,
    base_estimate
from {{ unpack(ref('int_diagnostics__results'), 'result.prior') }}
order by all
