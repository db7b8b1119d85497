-- One row per model and fish, under the names of its group.
select
    assessment,
    settings.model,
    if(settings.by_gear, fish.gear, 'all') as gear,
    if(settings.by_area, fish.area, 'total') as area,
    if(settings.by_sex, fish.sex, 'all') as sex,
    fish.sex as own_sex,
    fish.year,
    fish.age,
    fish.length_cm,
    fish.weight_kg,
    fish.is_mature
from {{ ref('stg_life_history__settings') }} as settings
inner join {{ ref('stg_fish_records') }} as fish using (assessment)
where
    fish.gear = coalesce(settings.gear, fish.gear)
    and fish.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999)
    and (fish.sex != 'all' or not settings.by_sex)
