with biomass as (
    select
        assessment,
        model,
        'survey' as basis,
        surveys.year,
        surveys.value / settings.catchability as biomass_t,
        0.5 as time_of_year
    from {{ ref('int_production__surveys') }} as surveys
    inner join {{ ref('stg_production__settings') }} as settings using (assessment, model)
    union all
    select
        assessment,
        model,
        'model' as basis,
        year,
        estimate as biomass_t,
        0 as time_of_year
    from {{ unpack(ref('int_production__fits'), 'summary.series') }}
    where quantity = 'biomass'
),

periods as (
    select
        assessment,
        model,
        basis,
        time_of_year,
        year as start_year,
        biomass_t as start_biomass_t,
        lead(year) over series as end_year,
        lead(biomass_t) over series as end_biomass_t
    from biomass
    window series as (partition by assessment, model, basis order by year)
),

with_catch as (
    select
        periods.*,
        (periods.start_biomass_t + periods.end_biomass_t) / 2 as mean_biomass_t,
        sum(catches.catch * case catches.year
            when periods.start_year then 1 - periods.time_of_year
            when periods.end_year then periods.time_of_year
            else 1
        end order by catches.year) as catch_t
    from periods
    inner join {{ ref('int_production__catches') }} as catches using (assessment, model)
    where catches.year between periods.start_year and periods.end_year
    group by all
),

curves as (
    select
        assessment,
        model,
        min(estimate) filter (parameter = 'a') as a,
        min(estimate) filter (parameter = 'k') as k
    from {{ ref('parameters') }}
    group by all
)

select
    assessment,
    model,
    basis,
    start_year,
    end_year,
    mean_biomass_t,
    catch_t,
    (end_biomass_t - start_biomass_t + catch_t) / (end_year - start_year) as surplus_production_t_per_year,
    curves.a * mean_biomass_t * ln(curves.k / mean_biomass_t) as curve_t_per_year
from with_catch
inner join curves using (assessment, model)
order by all
