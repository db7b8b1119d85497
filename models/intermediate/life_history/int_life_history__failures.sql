-- One row per model with a failed curve that another model takes. Other failed curves only lack their estimates.
select
    assessment,
    model,
    string_agg(
        'the ' || curves.curve || ' curve of ' || curves.gear || ' (' || curves.sex
        || '), which another model takes, failed: ' || curves.fit.reason,
        '; ' order by curves.curve, curves.gear, curves.sex
    ) as reason
from {{ ref('int_life_history__curves') }} as curves
inner join {{ ref('stg_life_history__settings') }} as settings using (assessment, model)
semi join (
    select assessment, source_model as model from {{ ref('int_model_sources') }} as sources
    where sources.model != sources.source_model
)
    using (assessment, model)
where
    not curves.fit.converged
    and curves.year is null
    and (
        (curves.curve = 'weight_at_age' and curves.gear = settings.fishery_gear)
        or (
            curves.curve in ('weight_at_age', 'maturity_at_age')
            and curves.gear = coalesce(settings.population_gear, curves.gear)
        )
    )
group by assessment, model
