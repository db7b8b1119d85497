-- A fit's statistics under the names that published_values uses, such as nll[age:survey] and aic.
with components as (
    select * from {{ ref('likelihood_components') }}
    where not is_fitted_elsewhere
),

comparison as (
    select
        assessment, model, objective, aic, bic, n_parameters::double as n_parameters, n_observations::double as n_data
    from {{ ref('model_comparison') }}
),

statistics as (
    select assessment, model, statistic || '[' || component || ']' as quantity, value
    from (unpivot components on nll, rmse, sdnr, mean_sample_size, mean_effective_size into name statistic value value)
    union all
    -- Reports print these terms as one.
    select assessment, model, 'nll[' || term || ']' as quantity, sum(nll order by component) as value
    from (
        select
            *,
            case
                when component in ('recruitment', 'initial_ages') then 'recruitment and initial_ages'
                when regexp_matches(component, '^(dome|level|(age|year)_\w+):') then 'selectivity'
            end as term
        from components
    )
    where term is not null
    group by all
    union all
    select assessment, model, quantity, value
    from (unpivot comparison on objective, aic, bic, n_parameters, n_data into name quantity value value)
)

select assessment, model as computed_by, quantity, 'total' as area, null::integer as year, value
from statistics
