with parameters as (
    select
        assessment,
        model,
        gear,
        area,
        sex,
        year,
        curve,
        fit.n as n_fish,
        fit.converged,
        fit.reason,
        unnest(if(fit.converged, fit.parameters, [null]), max_depth := 2)
    from {{ ref('int_life_history__curves') }}
)

select
    assessment,
    model,
    gear,
    area,
    sex,
    year,
    curve,
    n_fish,
    converged,
    reason,
    parameter,
    estimate,
    se,
    if(year is null, null, estimate) - avg(estimate order by year) filter (year is not null)
        over (partition by assessment, model, gear, area, sex, curve, parameter) as anomaly,
    {{ unit_of("curve || '_' || parameter") }} as unit
from parameters
order by all
