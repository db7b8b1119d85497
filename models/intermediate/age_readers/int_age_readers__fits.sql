with fits as materialized (
    select
        assessment,
        model,
        fit_ageing_error(
            {{ list_of(ref('stg_age_readings'), declared('age_readings'), 'settings') }},
            first_age,
            plus_age,
            {{ label('settings') }}
        ) as fit
    from {{ ref('stg_age_readers__settings') }} as settings
)

select
    assessment,
    model,
    'total' as area,
    fit.*
from fits
