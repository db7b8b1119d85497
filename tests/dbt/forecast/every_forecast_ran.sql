select
    assessment,
    assessment || ', model ' || model || ' has no forecast: it needs an age composition of its gear, '
    || 'and an abundance for the latest year of that composition.' as message
from {{ ref('stg_forecast__settings') }}
anti join {{ ref('forecasts') }} using (assessment, model)
anti join {{ ref('int_failed_models') }} using (assessment, model)
-- depends_on: {{ ref('harvest_specs') }}
