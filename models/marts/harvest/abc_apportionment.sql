with limits as (
    select
        assessment,
        component,
        limits.year,
        limits.abc,
        coalesce(components.apportionment_model, components.model) as model
    from {{ ref('harvest_options') }} as limits
    inner join {{ ref('stg_components') }} as components using (assessment, option, component)
    where limits.option = 'recommended'
),

own as (
    select *
    from limits
    inner join {{ ref('int_harvest__area_shares') }} as shares using (assessment, model)
    where shares.share is not null
),

-- A component with no areas, such as one in Tier 6, is split as the ABC of the others is, so that none is left out.
pooled as (
    select
        assessment,
        year,
        area,
        string_agg(distinct model, ', ' order by model) as model,
        sum(biomass_t order by model) filter (is_first_of_model) as biomass_t,
        sum(share * weight order by component) as weight
    from (
        select
            *,
            if(max(abc) over (partition by assessment, year) > 0, abc, 1) as weight,
            component = min(component) over (partition by assessment, year, model) as is_first_of_model
        from own
    )
    group by all
),

borrowed as (
    select
        assessment,
        limits.component,
        year,
        limits.abc,
        pooled.area,
        pooled.model,
        pooled.biomass_t,
        'other_components' as basis,
        pooled.weight / sum(pooled.weight order by pooled.area) over (partition by assessment, component, year) as share
    from limits
    inner join pooled using (assessment, year)
    anti join own using (assessment, component, year)
)

select
    assessment,
    component,
    year,
    area,
    model,
    biomass_t,
    share,
    share * abc as abc_t,
    basis
from (
    select * from own
    union all by name
    select * from borrowed
)
order by all
