-- The rows of fleet_shares and fleets_at_age that serve each period. Years are chosen as in int_schedules.
with shares as (
    select periods.*, given.fleet, given.year as share_year, given.share
    from {{ ref('int_projection__periods') }} as periods
    semi join {{ ref('stg_projection__settings') }} using (assessment, model)
    inner join {{ ref('stg_fleet_shares') }} as given using (assessment)
    qualify rank() over (
        partition by assessment, periods.model, periods.is_first
        order by (given.year = periods.own_year) is true desc, coalesce(given.year, periods.stated_year - 0.5) desc
    ) = 1
)

select
    shares.assessment,
    shares.model,
    shares.is_first,
    shares.fleet,
    shares.share_year,
    shares.share,
    schedules.sex,
    schedules.age,
    curves.sex as curve_sex,
    curves.year as curve_year,
    curves.selectivity,
    curves.fishery_weight_kg
from shares
inner join {{ ref('int_schedules') }} as schedules using (assessment, model)
left join {{ ref('stg_fleets_at_age') }} as curves
    on
        (shares.assessment, shares.fleet, schedules.age) = (curves.assessment, curves.fleet, curves.age)
        and curves.sex in ('all', schedules.sex)
qualify row_number() over (
    partition by shares.assessment, shares.model, shares.is_first, shares.fleet, schedules.sex, schedules.age
    order by
        (curves.year = shares.own_year) is true desc,
        coalesce(curves.year, shares.stated_year - 0.5) desc,
        curves.sex desc
) = 1
