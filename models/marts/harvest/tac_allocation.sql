with deductions as (
    select
        assessment,
        sum(amount_t order by amount_t) as deductions_t
    from {{ ref('stg_tac_deductions') }}
    group by all
),

shares as (
    select assessment, sector, share from {{ ref('stg_tac_allocations') }}
    union all
    select assessment, 'total' as sector, 1 as share from {{ ref('stg_assessments') }}
),

stocks as (
    select
        limits.assessment,
        limits.option,
        limits.year,
        limits.abc as abc_t,
        coalesce(deductions.deductions_t, 0) as deductions_t
    from {{ ref('harvest_options') }} as limits
    left join deductions using (assessment)
    where limits.component = 'total'
)

select
    assessment,
    stocks.option,
    stocks.year,
    shares.sector,
    stocks.abc_t,
    stocks.deductions_t,
    shares.share,
    shares.share * greatest(stocks.abc_t - stocks.deductions_t, 0) as tac_t,
    shares.sector = 'total' as is_total
from stocks
inner join shares using (assessment)
order by all
