with stocks as (
    select
        assessment,
        min(year) - 2 as year
    from {{ ref('harvest_options') }}
    where option = 'recommended' and component = 'total'
    group by all
),

-- A complex is overfished if any of its projected components is.
projected as (
    select
        assessment,
        bool_or(points.is_overfished) as is_overfished,
        bool_or(points.is_approaching_overfished) as is_approaching_overfished
    from {{ ref('reference_points') }} as points
    inner join {{ ref('stg_components') }} as components using (assessment, model)
    where components.option = 'recommended'
    group by all
)

select
    assessment,
    stocks.year as catch_year,
    catch.catch_t,
    past.ofl_t,
    catch.catch_t > past.ofl_t as is_overfishing,
    projected.is_overfished,
    projected.is_approaching_overfished
from stocks
left join {{ ref('int_yearly_catch') }} as catch using (assessment, year)
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
left join projected using (assessment)
order by all
