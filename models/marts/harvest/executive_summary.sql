{% set numbers = [
    'natural_mortality', 'biomass_t', 'spawning_biomass_t', 'b100_t', 'b40_t', 'b35_t', 'b_msy_t', 'f_ofl',
    'max_f_abc', 'f_abc', 'ofl_t', 'max_abc_t', 'abc_t'
] %}
with lines (line, section, quantity, label, unit) as (
    values
    (1, 'specification', 'natural_mortality', 'M (natural mortality rate)', 'per_year'),
    (2, 'specification', 'tier', 'Tier', null),
    (3, 'specification', 'biomass', 'Biomass (t)', 't'),
    (4, 'specification', 'spawning_biomass', 'Female spawning biomass (t)', 't'),
    (5, 'specification', 'b100', 'B100% (t)', 't'),
    (6, 'specification', 'b40', 'B40% (t)', 't'),
    (7, 'specification', 'b35', 'B35% (t)', 't'),
    (8, 'specification', 'b_msy', 'BMSY (t)', 't'),
    (9, 'specification', 'f_ofl', 'FOFL', 'per_year'),
    (10, 'specification', 'max_f_abc', 'maxFABC', 'per_year'),
    (11, 'specification', 'f_abc', 'FABC', 'per_year'),
    (12, 'specification', 'ofl', 'OFL (t)', 't'),
    (13, 'specification', 'max_abc', 'maxABC (t)', 't'),
    (14, 'specification', 'abc', 'ABC (t)', 't'),
    (15, 'status', 'is_overfishing', 'Overfishing', null),
    (16, 'status', 'is_overfished', 'Overfished', null),
    (17, 'status', 'is_approaching_overfished', 'Approaching overfished', null)
),

-- Each assessment sets limits for the two years after its own.
periods as (
    select assessment, period, first_year - 1 - years_ago as assessed_year
    from (select assessment, min(year) as first_year from {{ ref('int_harvest__summary') }} group by all)
    cross join (values ('last_year', 1), ('this_year', 0)) as periods (period, years_ago)
),

specifications as (
    select 'this_year' as period, * from {{ ref('int_harvest__summary') }}
    union all by name
    select 'last_year' as period, * from {{ ref('stg_past_limits') }}
),

statuses as (
    select assessment, 'this_year' as period, catch_year + 1 as year, is_overfished, is_approaching_overfished
    from {{ ref('stock_status') }}
    union all
    select assessment, 'last_year', year, is_overfished, is_approaching_overfished
    from {{ ref('stg_past_limits') }}
),

findings as (
    select assessment, period, year, quantity, is_so
    from (unpivot statuses on is_overfished, is_approaching_overfished into name quantity value is_so)
    union all
    select assessment, period, year, 'is_overfishing', catch.catch_t > past.ofl_t
    from {{ ref('stg_past_limits') }} as past
    inner join {{ ref('int_yearly_catch') }} as catch using (assessment, year)
    inner join periods using (assessment)
),

cells as (
    select assessment, period, year, regexp_replace(name, '_t$', '') as quantity, value, null as text
    from (unpivot specifications on {{ numbers | join(', ') }} into name name value value)
    union all
    select assessment, period, year, 'tier', null, tier
    from specifications
    union all
    select assessment, period, year, quantity, is_so::double, case when is_so then 'Yes' when not is_so then 'No' end
    from findings
),

-- Overfishing is judged on the last whole year, and the other two tests on the assessment's own.
grid as (
    select
        periods.assessment,
        periods.period,
        lines.*,
        periods.assessed_year + steps.years as year
    from periods
    cross join lines
    inner join (values (-1), (0), (1), (2)) as steps (years)
        on case
            when lines.section = 'specification' then steps.years > 0
            else steps.years = if(lines.quantity = 'is_overfishing', -1, 0)
        end
)

select assessment, section, line, quantity, label, period, year::integer as year, value, text, unit
from grid
left join cells using (assessment, period, year, quantity)
qualify quantity = 'is_overfishing' or count(coalesce(value::varchar, text)) over (partition by assessment, line) > 0
order by assessment, line, period, year
