with components as (
    select * from {{ ref('int_harvest__components') }}
),

declared as (
    select
        assessment,
        option,
        count(*) as n_components,
        coalesce(max(biomass_unit) filter (exploitable_biomass is not null), 't') as user_unit
    from {{ ref('stg_components') }}
    group by all
),

-- A total stands only where every component has a limit. Rates belong to a component, so a complex has none.
totals as (
    select
        assessment,
        option,
        'total' as component,
        year,
        string_agg(distinct tier, '+' order by tier) as tier,
        sum(biomass order by biomass) as biomass,
        if(count(*) = 1, min(f_ofl), null) as f_ofl,
        if(count(*) = 1, min(max_f_abc), null) as max_f_abc,
        if(count(*) = 1, min(f_abc), null) as f_abc,
        if(count(ofl) = count(*), sum(ofl order by component), null) as ofl,
        sum(max_abc order by component) as max_abc,
        sum(abc order by component) as abc,
        string_agg(distinct model, ', ' order by model) as model,
        min(biomass_year) as biomass_year,
        if(count(*) = 1, min(natural_mortality), null) as natural_mortality,
        if(count(*) = 1, min(spawning_biomass), null) as spawning_biomass
    from components
    inner join declared using (assessment, option)
    group by assessment, option, year, declared.n_components
    having count(*) = declared.n_components
)

select
    assessment,
    option,
    component,
    year,
    tier,
    biomass,
    f_ofl,
    max_f_abc,
    f_abc,
    ofl,
    max_abc,
    abc,
    't' as unit,
    model,
    biomass_year,
    natural_mortality,
    spawning_biomass,
    declared.user_unit,
    abc / {{ tonnes_per('declared.user_unit') }} as abc_in_user_unit,
    component = 'total' as is_total
from (
    select * from components
    union all by name
    select * from totals
)
inner join declared using (assessment, option)
order by all
