with summed as (
    select
        assessment,
        year,
        sum(catch_t order by catch_t) as catch_t,
        case when count(discard_t) = count(*) then sum(discard_t order by discard_t) end as discard_t
    from {{ ref('int_catch') }}
    group by all
)

select
    assessment,
    year,
    coalesce(totals.catch_t, summed.catch_t) as catch_t,
    coalesce(totals.discard_t, summed.discard_t) as discard_t,
    case when totals.catch_t is null then 'catch' else 'catch_totals' end as source
from summed
full join {{ ref('stg_catch_totals') }} as totals using (assessment, year)
