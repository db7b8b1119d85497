with counts as (
    select
        assessment,
        model,
        fish.gear,
        fish.area,
        fish.sex,
        fish.year,
        least(fish.age, settings.plus_age) as age,
        count(*)::integer as n_fish
    from {{ ref('int_life_history__fish') }} as fish
    inner join {{ ref('stg_life_history__settings') }} as settings using (assessment, model)
    where fish.age is not null
    group by all
)

select
    assessment,
    model,
    gear,
    area,
    sex,
    year,
    age,
    n_fish,
    n_fish / sum(n_fish) over (partition by assessment, model, gear, area, sex, year) as proportion,
    n_fish / sum(n_fish) over (partition by assessment, model, gear, area, year, age) as share_of_age
from counts
order by all
