with fits as materialized (
    select
        assessment,
        model,
        area,
        fit_age_structured(inputs, {{ label('models') }}) as fit
    from {{ ref('int_age_structured__inputs') }} as models
)

select
    assessment,
    model,
    area,
    fit.*
from fits
