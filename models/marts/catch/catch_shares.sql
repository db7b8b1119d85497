with parts as (
    select * replace (coalesce(first_year, year) as first_year) from {{ ref('stg_catch_breakdowns') }}
),

-- A column has a total only where every row has a value.
totals as (
    select
        assessment,
        breakdown,
        year,
        min(first_year) as first_year,
        {% for amount in ['catch_t', 'discard_t', 'ofl_t', 'abc_t', 'tac_t'] %}
            if(count({{ amount }}) = count(*), sum({{ amount }} order by {{ amount }}), null) as {{ amount }},
        {% endfor %}
        'total' as area,
        'all' as species,
        'all' as fleet,
        'all' as gear
    from parts
    group by assessment, breakdown, year
),

listed as (
    select *, false as is_total from parts
    union all by name
    select *, true as is_total from totals
)

select
    assessment,
    breakdown,
    year,
    listed.is_total,
    listed.area,
    listed.species,
    listed.fleet,
    listed.gear,
    listed.first_year,
    listed.catch_t,
    listed.catch_t / nullif(totals.catch_t, 0) as share_of_total,
    listed.discard_t,
    listed.discard_t / nullif(listed.catch_t, 0) as discard_rate,
    listed.ofl_t,
    listed.abc_t,
    listed.tac_t,
    listed.catch_t / nullif(listed.tac_t, 0) as share_of_tac
from listed
inner join totals using (assessment, breakdown, year)
order by all
