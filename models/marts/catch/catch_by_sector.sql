with summed as (
    select
        assessment,
        year,
        sector,
        sum(catch_t order by catch_t) as catch_t,
        if(count(discard_t) = count(*), sum(discard_t order by discard_t), null) as discard_t
    from {{ ref('int_catch') }}
    group by all
)

select
    assessment,
    year,
    sector,
    summed.catch_t,
    summed.discard_t / nullif(summed.catch_t, 0) as discard_rate,
    past.tac_t * allocations.share as allocation_t,
    summed.catch_t / nullif(past.tac_t * allocations.share, 0) as share_of_allocation
from summed
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
left join {{ ref('stg_tac_allocations') }} as allocations using (assessment, sector)
order by all
