select
    assessment,
    model,
    prior,
    prior_mean,
    prior_sd,
    quantity,
    estimate,
    base_estimate,
    {{ unit_of('quantity') }} as unit
from {{ unpack(ref('int_diagnostics__results'), 'result.prior') }}
order by all
