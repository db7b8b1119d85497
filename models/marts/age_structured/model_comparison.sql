with data as (
    select
        assessment,
        model,
        sum(n_observations) as n_observations,
        list((component, weight, n_observations) order by component) as series
    from {{ ref('likelihood_components') }}
    where n_observations is not null
    group by all
),

models as (
    select
        assessment,
        model,
        min(model) over (partition by assessment, fits.area, data.series) as comparison_group,
        fits.summary.objective,
        fits.summary.n_parameters,
        (coalesce(data.n_observations, 0) + len(fits.catches))::integer as n_observations,
        2 * fits.summary.objective + 2 * fits.summary.n_parameters as aic
    from {{ ref('int_age_structured__fits') }} as fits
    left join data using (assessment, model)
    where fits.summary.converged
)

select
    assessment,
    model,
    comparison_group,
    objective,
    n_parameters,
    n_observations,
    aic,
    2 * objective + n_parameters * ln(n_observations) as bic,
    aic - min(aic) over (partition by assessment, comparison_group) as delta_aic
from models
order by all
