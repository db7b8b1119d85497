select distinct
    assessment || ', model ' || model || ': the ' || curves.curve || ' curve of ' || curves.gear || ' (' || curves.sex
    || '), which another model takes, failed: ' || curves.fit.reason || '.' as message
from {{ ref('int_life_history__curves') }} as curves
inner join {{ ref('stg_life_history__settings') }} as settings using (assessment, model)
semi join (
    select assessment, value as model from {{ ref('stg_settings') }}
    where setting = 'life_history_model'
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
