select
    fits.assessment,
    fits.model,
    fits.area,
    models.method,
    fits.converged,
    fits.reason,
    fits.objective,
    fits.max_gradient,
    fits.n_parameters,
    fits.area = 'total' as is_total
from {{ ref('int_fits') }} as fits
inner join {{ ref('stg_models') }} as models using (assessment, model)
order by all
