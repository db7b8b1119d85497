select
    assessment,
    model,
    series,
    count(*)::integer as n,
    avg(residual order by residual) as mean,
    stddev_samp(residual order by residual) as sd,
    normality_p_value(list(residual)) as p_value
from {{ ref('one_step_residuals') }}
group by assessment, model, series
order by all
