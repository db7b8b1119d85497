with asked as (
    select
        models.assessment,
        models.model,
        list(distinct options.catch_t order by options.catch_t) filter (options.catch_t is not null) as catches_t,
        list(distinct options.f order by options.f) filter (options.f is not null) as rates
    from {{ ref('stg_decision_options') }} as options
    inner join {{ ref('stg_projection__settings') }} as models
        on options.assessment = models.assessment and coalesce(options.model, models.model) = models.model
    group by all
)

select
    assessment,
    model,
    project_decisions(inputs.state, inputs.options, asked.catches_t, asked.rates, {{ label('inputs') }}) as outcomes
from asked
inner join {{ ref('int_projection__inputs') }} as inputs using (assessment, model)
