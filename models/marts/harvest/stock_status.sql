with stocks as (
    select
        assessment,
        min(year) - 2 as year
    from {{ ref('harvest_options') }}
    where option = 'recommended' and component = 'total'
    group by all
),

-- With no projection, the one test is against half of B_MSY, for which Tier 3 has B35%. A complex is overfished if any
-- of its components is.
tested as (
    select
        assessment,
        bool_or(coalesce(points.is_overfished, curves.is_overfished, if(
            components.tier <= 3,
            components.spawning_biomass_t < components.reference_biomass_t * if(components.tier = 3, 0.35 / 0.4, 1) / 2,
            null
        ))) as is_overfished,
        bool_or(points.is_approaching_overfished) as is_approaching_overfished
    from {{ ref('stg_components') }} as components
    left join {{ ref('reference_points') }} as points using (assessment, model)
    left join {{ ref('msy_reference_points') }} as curves using (assessment, model)
    where components.option = 'recommended'
    group by all
)

select
    assessment,
    stocks.year as catch_year,
    catch.catch_t,
    past.ofl_t,
    catch.catch_t > past.ofl_t as is_overfishing,
    tested.is_overfished,
    tested.is_approaching_overfished
from stocks
left join {{ ref('int_yearly_catch') }} as catch using (assessment, year)
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
left join tested using (assessment)
order by all
