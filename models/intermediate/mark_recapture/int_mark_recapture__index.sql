select
    assessment,
    model as survey,
    'total' as area,
    year,
    fit.estimate as value,
    fit.se / fit.estimate as cv,
    'fish' as unit
from {{ ref('int_mark_recapture__years') }}
where fit.converged
