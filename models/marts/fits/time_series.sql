with limits as (
    select distinct assessment, model, specs.biomass_year as year, specs.biomass * components.assessed_share as estimate
    from {{ ref('harvest_specs') }} as specs
    inner join {{ ref('stg_components') }} as components using (assessment, component, model)
    where components.option = 'recommended' and specs.biomass is not null
),

biomass as (
    select * from {{ ref('int_series') }}
    where area = 'total' and quantity = 'biomass'
),

-- A projected biomass, or a lower confidence limit, is in no fitted series.
added as (
    select limits.assessment, limits.model, limits.year, max(limits.estimate) as estimate
    from limits
    anti join biomass
        on
            limits.assessment = biomass.assessment and limits.model = biomass.model and limits.year = biomass.year
            and abs(limits.estimate - biomass.estimate) <= 1e-9 * biomass.estimate
    group by all
),

behind as (
    select distinct assessment, sources.source_model as model
    from limits
    inner join {{ ref('int_model_sources') }} as sources using (assessment, model)
),

series as (
    select
        fitted.*,
        fitted.area = 'total' and fitted.quantity = 'biomass' and behind.model is not null and added.year is null
            as is_behind_limit
    from {{ ref('int_series') }} as fitted
    left join behind using (assessment, model)
    left join added using (assessment, model, year)
    union all by name
    select
        *, 'total' as area, 'biomass_for_limits' as quantity, 't' as unit, false as is_fitted_elsewhere,
        true as is_behind_limit
    from added
)

select
    assessment,
    model,
    area,
    quantity,
    year,
    estimate,
    se,
    lower,
    upper,
    unit,
    is_fitted_elsewhere,
    area = 'total' as is_total,
    is_behind_limit
from series
order by all
