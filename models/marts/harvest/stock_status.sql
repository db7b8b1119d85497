with stocks as (
    select
        assessment,
        min(year) - 2 as year
    from {{ ref('harvest_options') }}
    where option = 'recommended' and component = 'total'
    group by all
)

select
    assessment,
    year as catch_year,
    catch.catch_t,
    past.ofl_t,
    catch.catch_t > past.ofl_t as is_overfishing,
    null::boolean as is_overfished,
    null::boolean as is_approaching_overfished
from stocks
left join {{ ref('int_yearly_catch') }} as catch using (assessment, year)
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
order by all
