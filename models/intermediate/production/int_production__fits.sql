select
    assessment,
    model,
    'total' as area,
    fit_production(catches, surveys, options, {{ label('inputs') }}) as summary
from {{ ref('int_production__inputs') }} as inputs
