with latest as (
    select *
    from {{ ref('time_series') }}
    where quantity = 'biomass' and area != 'total'
    qualify year = max(year) over (partition by assessment, model)
),

by_management_area as (
    select
        latest.assessment,
        latest.model,
        coalesce(areas.management_area, latest.area) as area,
        sum(latest.estimate order by latest.estimate) as biomass_t
    from latest
    left join {{ ref('stg_areas') }} as areas using (assessment, area)
    group by all
),

shares as (
    select
        *,
        biomass_t / sum(biomass_t order by biomass_t) over (partition by assessment, model) as share
    from by_management_area
    qualify sum(biomass_t order by biomass_t) over (partition by assessment, model) > 0
)

select
    limits.assessment,
    limits.component,
    limits.year,
    shares.area,
    shares.model,
    shares.biomass_t,
    shares.share,
    shares.share * limits.abc as abc_t
from {{ ref('harvest_options') }} as limits
inner join {{ ref('stg_components') }} as components using (assessment, option, component)
inner join shares
    on
        limits.assessment = shares.assessment
        and shares.model = coalesce(components.apportionment_model, components.model)
where limits.option = 'recommended'
order by all
