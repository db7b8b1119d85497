-- Biomass by area and in total, with 95% limits. Areas that share a density share its error too.
with areas as (
    select * from {{ ref('habitat_biomass') }}
),

by_density as (
    select
        assessment,
        model,
        year,
        density_area,
        sum(biomass_t order by biomass_t) as biomass_t,
        sum(biomass_t * density_cv order by area) ** 2
        + sum((biomass_t * coalesce(weight_cv, 0)) ** 2 order by area) as variance
    from areas
    group by all
),

estimates as (
    select
        assessment,
        model,
        area,
        year,
        biomass_t,
        cv
    from areas
    union all
    select
        assessment,
        model,
        'total' as area,
        year,
        sum(biomass_t order by biomass_t) as biomass_t,
        coalesce(sqrt(sum(variance order by variance)) / nullif(sum(biomass_t order by biomass_t), 0), 0) as cv
    from by_density
    group by all
)

select
    assessment,
    model,
    area,
    'biomass' as quantity,
    year,
    biomass_t as estimate,
    biomass_t * cv as se,
    lognormal_quantile(biomass_t, cv, 0.025) as lower,
    lognormal_quantile(biomass_t, cv, 0.975) as upper,
    't' as unit
from estimates
