-- Every result that a printed figure can be set beside, by the model or harvest option that gives it.
with limits as (
    unpivot {{ ref('harvest_options') }}
    on biomass, f_ofl, max_f_abc, f_abc, ofl, max_abc, abc, natural_mortality, spawning_biomass
    into name quantity value value
),

series as (
    select
        assessment,
        model,
        area,
        quantity,
        year,
        estimate,
        lower,
        upper,
        se / nullif(estimate, 0) as cv
    from {{ ref('int_series') }}
)

select assessment, option as computed_by, quantity, component as area, year, value
from limits

union all
select assessment, model, quantity || if(part = 'estimate', '', '_' || part), area, year, value
from (unpivot series on estimate, lower, upper, cv into name part value value)

union all
select assessment, option, 'abc_' || user_unit, component, year, abc_in_user_unit
from {{ ref('harvest_options') }}
where user_unit != 't'

-- Models that each fit one area, summed.
union all
select assessment, 'all areas', quantity, 'total', year, sum(estimate order by estimate)
from series
semi join (select * from {{ ref('int_fits') }} where area != 'total') using (assessment, model)
where quantity in ('biomass', 'spawning_biomass')
group by all

union all
select assessment, model, parameter, area, null, estimate
from {{ ref('parameters') }}

union all
select assessment, model, 'biomass_for_limits', 'total', biomass_year, biomass_t
from {{ ref('int_model_biomass') }}

union all
select assessment, option, 'tac', sector, year, tac_t
from {{ ref('tac_allocation') }}

union all
select assessment, 'recommended', 'yield_scenario_' || scenario, component, year, yield_t
from {{ ref('yield_scenarios') }}

union all
select assessment, 'recommended', quantity, 'total', year, value
from (unpivot {{ ref('catch_by_year') }} on catch_t as catch, discard_rate into name quantity value value)

{% for method in [
    'sport', 'projection', 'mark_recapture', 'forecast', 'age_structured', 'catch_shares', 'life_history', 'removals'
] %}
    union all by name
    select * from {{ ref('int_' ~ method ~ '__values') }}
{% endfor %}
