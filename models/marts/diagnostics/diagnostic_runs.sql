select
    assessment,
    model,
    diagnostic,
    replicate,
    converged,
    reason,
    objective
from {{ unpack(ref('int_diagnostics__results'), 'result.runs') }}
order by all
