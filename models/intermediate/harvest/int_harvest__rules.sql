-- One row per component whose limit follows from a rate and a biomass, or is a past catch: the tier rule applied.
with components as (
    select * from {{ ref('stg_components') }}
),

-- A stock of one component needs no component on its catch rows.
component_catch as (
    select
        components.assessment,
        components.option,
        components.component,
        catch.year,
        sum(catch.catch_t order by catch.catch_t) as catch_t
    from (select *, count(*) over (partition by assessment, option) = 1 as is_alone from components) as components
    inner join {{ ref('int_catch') }} as catch
        on components.assessment = catch.assessment and (components.is_alone or components.component = catch.component)
    where components.tier = 6 and catch.year between components.first_year and components.last_year
    group by all
),

reference_catch as (
    select
        assessment,
        option,
        component,
        avg(catch_t order by catch_t) as mean_t,
        max(catch_t) as max_t
    from component_catch
    group by all
),

stocks as (
    select
        components.* exclude (biomass_year),
        model_biomass.last_data_year,
        if(components.tier is null, components.biomass_year, model_biomass.biomass_year) as biomass_year,
        coalesce(
            model_biomass.biomass_t,
            components.biomass_t,
            components.exploitable_biomass * {{ tonnes_per('components.biomass_unit') }}
        ) / components.assessed_share as biomass,
        components.spawning_biomass_t as spawning_biomass,
        components.reference_biomass_t as reference_biomass,
        coalesce(
            components.reference_catch_t,
            if(components.reference_catch_rule = 'max', reference_catch.max_t, reference_catch.mean_t)
        ) as reference_catch
    from components
    left join {{ ref('int_model_biomass') }} as model_biomass using (assessment, model)
    left join reference_catch using (assessment, option, component)
)

select
    assessment,
    option,
    component,
    model,
    last_data_year,
    biomass_year,
    biomass,
    spawning_biomass,
    natural_mortality,
    tier_rule(
        coalesce(tier::varchar, 'given_f'),
        {{ fields('stocks', declared('components', passed_to='tier_rule') + [
            'biomass', 'spawning_biomass', 'reference_biomass', 'reference_catch'
        ]) }},
        { 'label': assessment || ', component ' || component }
    ) as limits
from stocks
where if(tier = 6, reference_catch, biomass) is not null
