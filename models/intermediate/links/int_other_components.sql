-- One row per model and component of its complex that it does not assess. A model that no component names stands
-- beside those that are modelled.
with components as (
    select *, count(model) over (partition by assessment, option) as n_modelled from {{ ref('stg_components') }}
    qualify count(*) over (partition by assessment, option) > 1
),

assessed as (
    select assessment, given.option, given.component, sources.source_model as model
    from {{ ref('stg_components') }} as given
    inner join {{ ref('int_model_sources') }} as sources using (assessment, model)
),

options as (
    select assessment, model, arg_min(option, (option != 'recommended', option)) as option from assessed group by all
)

select models.assessment, models.model, components.component
from {{ ref('stg_models') }} as models
left join options using (assessment, model)
inner join components
    on models.assessment = components.assessment and components.option = coalesce(options.option, 'recommended')
anti join assessed
    on
        (models.assessment, models.model, components.option, components.component)
        = (assessed.assessment, assessed.model, assessed.option, assessed.component)
where options.option is not null or (components.model is null and components.n_modelled > 0)
