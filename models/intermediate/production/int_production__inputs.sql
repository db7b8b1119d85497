-- One row per model: the arguments of its fit.
with catches as (
    select
        assessment,
        model,
        list({{ fields('catches', ['year', 'catch', 'log_variance']) }} order by year) as catches
    from {{ ref('int_production__catches') }} as catches
    group by all
),

surveys as (
    select
        assessment,
        model,
        min(survey) as survey,
        list({{ fields('surveys', ['year', 'value', 'cv']) }} order by year) as surveys
    from {{ ref('int_production__surveys') }} as surveys
    group by all
)

select
    settings.assessment,
    settings.model,
    catches.catches,
    surveys.surveys,
    struct_insert(
        {{ fields('settings', declared('production', passed_to='fit_production')) }},
        survey := surveys.survey
    ) as options
from {{ ref('stg_production__settings') }} as settings
left join catches using (assessment, model)
left join surveys using (assessment, model)
anti join {{ ref('int_blocked_models') }} using (assessment, model)
