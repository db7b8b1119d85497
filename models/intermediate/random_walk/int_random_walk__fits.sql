select
    assessment,
    model,
    'total' as area,
    fit_random_walk(observations, options, strata, second_index, {{ label('inputs') }}) as summary
from {{ ref('int_random_walk__inputs') }} as inputs
