-- One row per model and record: its catch per standard hook.
with settings as (
    select * from {{ ref('stg_cpue__settings') }}
),

station_weights as (
    select assessment, gear, year, stat_area, station, avg(weight_kg order by weight_kg) as weight_kg
    from {{ ref('stg_fish_records') }}
    group by all
),

area_weights as (
    select assessment, gear, year, stat_area, avg(weight_kg order by station) as weight_kg
    from station_weights
    group by all
),

yearly_weights as (
    select assessment, gear, year, avg(weight_kg order by stat_area) / 1000 / {{ tonnes_per_lb() }} as weight_lb
    from area_weights
    group by all
)

select
    settings.model,
    records.*,
    records.catch * if(settings.weight_gear is null, 1, weights.weight_lb) / if(
        records.spacing_m is null,
        records.hooks,
        standard_hooks(records.hooks, coalesce(records.spacing_m, 1), settings.c_inf, settings.k_per_m)
    ) as rate,
    if(settings.catch_unit = 'fish' and settings.weight_gear is null, 'fish_per_hook', 'lb_per_hook') as unit
from settings
inner join {{ ref('stg_cpue_records') }} as records
    on settings.assessment = records.assessment and records.gear = coalesce(settings.gear, records.gear)
left join yearly_weights as weights
    on (settings.assessment, settings.weight_gear, records.year) = (weights.assessment, weights.gear, weights.year)
