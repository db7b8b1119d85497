-- One row per model and setting. A model's own value comes before the one given for its whole assessment.
{{ config(materialized='table') }}

select
    models.assessment,
    models.model,
    settings.setting,
    settings.value
from {{ ref('models') }} as models
inner join {{ ref('settings') }} as settings
    on models.assessment = settings.assessment and models.model = coalesce(settings.model, models.model)
qualify row_number() over (
    partition by models.assessment, models.model, settings.setting order by settings.model nulls last
) = 1
