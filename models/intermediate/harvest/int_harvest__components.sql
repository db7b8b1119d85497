-- One row a component and year. A rule with no projection gives the same limits for both years.
with rules as (
    select * from {{ ref('int_harvest__rules') }}
),

base_years as (
    select
        rules.assessment,
        greatest(assessments.year, max(rules.last_data_year)) as base_year
    from rules
    inner join {{ ref('stg_assessments') }} as assessments using (assessment)
    group by rules.assessment, assessments.year
)

select
    rules.assessment,
    rules.option,
    rules.component,
    base_years.base_year + ahead.years as year,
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
    rules.natural_mortality
from rules
inner join base_years using (assessment)
cross join (values (1), (2)) as ahead (years)
