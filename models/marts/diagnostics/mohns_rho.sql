-- The whole stock where the model has a total; otherwise the mean of its areas.
with last_years as (
    select *
    from {{ ref('retrospectives') }}
    where year = last_year and relative_difference is not null
    qualify area = 'total' or not bool_or(area = 'total') over (partition by assessment, model, quantity)
)

select
    assessment,
    model,
    quantity,
    avg(relative_difference order by relative_difference) as rho,
    avg(relative_difference order by relative_difference) * count(distinct peel) as rho_sum,
    count(distinct peel)::integer as n_peels
from last_years
group by all
order by all
