-- One row per component and year. A tier with no projection gives the same limits for both years. A given
-- exploitable biomass stands for one year alone.
with rules as (
    select * from {{ ref('int_harvest__rules') }}
),

-- Each option has its own year, so that an alternative moves no recommended figure.
base_years as (
    select
        rules.assessment,
        rules.option,
        greatest(years.year, max(rules.last_data_year)) as base_year
    from rules
    inner join {{ ref('int_years') }} as years using (assessment)
    group by rules.assessment, rules.option, years.year
),

-- Projections, forecasts and stock-recruit curves work out their own limits.
modelled as (
    select * from {{ ref('int_projection__limits') }}
    union all by name
    select * from {{ ref('int_forecast__limits') }}
),

modelled_components as (
    select
        components.option,
        components.component,
        modelled.*
    from modelled
    inner join {{ ref('stg_components') }} as components using (assessment, model)
    union all by name
    select *, year as biomass_year
    from {{ unpack(ref('int_stock_recruit__runs'), 'run.limits', 'assessment, option, component, model') }}
    where component is not null
),

first_years as (
    select
        assessment,
        option,
        greatest(base_years.base_year + 1, min(modelled_components.year)) as first_year
    from base_years
    left join modelled_components using (assessment, option)
    group by assessment, option, base_years.base_year
)

select
    rules.assessment,
    rules.option,
    rules.component,
    coalesce(if(rules.limits.tier = 'given_f', rules.biomass_year, null), first_years.first_year + ahead.years) as year,
    rules.limits.tier,
    rules.biomass,
    rules.limits.f_ofl,
    rules.limits.max_f_abc,
    rules.limits.f_abc,
    rules.limits.ofl,
    rules.limits.max_abc,
    rules.limits.abc,
    rules.model,
    rules.biomass_year,
    rules.natural_mortality,
    rules.spawning_biomass
from rules
inner join first_years using (assessment, option)
cross join (values (0), (1)) as ahead (years)
where ahead.years = 0 or rules.limits.tier != 'given_f'
union all by name
select * from modelled_components
