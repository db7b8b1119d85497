-- This year's limits in the columns of past_limits, one row per year. A complex in which only one component has
-- rates, the others being in Tier 6, shows that component's.
with limits as (
    select * from {{ ref('harvest_specs') }}
),

rated as (
    select * from limits
    where component != 'total' and f_abc is not null
    qualify count(*) over (partition by assessment, year) = 1
)

select
    totals.assessment,
    totals.year,
    totals.tier,
    rated.natural_mortality,
    totals.biomass as biomass_t,
    rated.spawning_biomass as spawning_biomass_t,
    coalesce(
        points.b100_t, curves.unfished_spawning_biomass_t, given.b100_t,
        if(given.tier = 3, given.reference_biomass_t / 0.4, null)
    ) as b100_t,
    coalesce(points.b40_t, if(given.tier = 3, given.reference_biomass_t, null)) as b40_t,
    coalesce(points.b35_t, if(given.tier = 3, given.reference_biomass_t * 0.35 / 0.4, null)) as b35_t,
    coalesce(curves.b_msy_t, if(given.tier <= 2, given.reference_biomass_t, null)) as b_msy_t,
    rated.f_ofl,
    rated.max_f_abc,
    rated.f_abc,
    totals.ofl as ofl_t,
    totals.max_abc as max_abc_t,
    totals.abc as abc_t
from limits as totals
left join rated on totals.assessment = rated.assessment and totals.year = rated.year
left join {{ ref('stg_components') }} as given
    on rated.assessment = given.assessment and rated.component = given.component and given.option = 'recommended'
left join {{ ref('reference_points') }} as points on rated.assessment = points.assessment and rated.model = points.model
left join {{ ref('msy_reference_points') }} as curves
    on rated.assessment = curves.assessment and rated.model = curves.model
where totals.component = 'total'
