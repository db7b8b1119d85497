-- The fitted and the given curves as a table of weight and maturity at age, for other models.
with settings as (
    select * from {{ ref('stg_life_history__settings') }}
),

plus_groups as (
    select
        assessment,
        model,
        fish.gear,
        fish.sex,
        'weight_at_age' as curve,
        settings.plus_age as x,
        avg(fish.weight_kg order by fish.weight_kg) as value
    from {{ ref('int_life_history__fish') }} as fish
    inner join settings using (assessment, model)
    where fish.age >= settings.plus_age
    group by all
),

points as (
    select
        assessment,
        model,
        gear,
        sex,
        curve,
        x::integer as age,
        coalesce(plus_groups.value, curves.value) as value,
        gear = coalesce(settings.population_gear, gear) as is_population,
        gear = settings.fishery_gear as is_fishery
    from {{ ref('life_history_curves') }} as curves
    left join plus_groups using (assessment, model, gear, sex, curve, x)
    inner join (select * exclude (gear) from settings) as settings using (assessment, model)
    where curve in ('weight_at_age', 'maturity_at_age') and curves.area = 'total'
)

select
    assessment,
    model,
    sex,
    age,
    min(value) filter (curve = 'weight_at_age' and is_population) as weight_kg,
    min(value) filter (curve = 'weight_at_age' and is_fishery) as fishery_weight_kg,
    min(value) filter (curve = 'maturity_at_age' and is_population) as maturity
from points
group by all

union all by name
select * from {{ ref('trait_curves') }}
