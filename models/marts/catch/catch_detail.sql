with summed as (
    select
        assessment,
        year,
        area,
        fleet,
        sector,
        sum(catch_t order by catch_t) as catch_t,
        if(count(discard_t) = count(*), sum(discard_t order by discard_t), null) as discard_t,
        min(source) as source
    from {{ ref('int_catch') }}
    group by all
    union all
    -- A year that has only its official total.
    select assessment, year, 'total' as area, 'all' as fleet, 'all' as sector, catch_t, discard_t, 'input' as source
    from {{ ref('stg_catch_totals') }}
    anti join {{ ref('int_catch') }} using (assessment, year)
)

select
    assessment,
    year,
    area,
    fleet,
    sector,
    catch_t,
    discard_t,
    discard_t / nullif(catch_t, 0) as discard_rate,
    catch_t / nullif(sum(catch_t order by catch_t) over (partition by assessment, year), 0) as share_of_year,
    source
from summed
order by all
