select
    assessment,
    model,
    area,
    year,
    candidate,
    candidate = chosen as is_chosen,
    converged,
    reason,
    n_parameters,
    aic,
    aic - min(aic) over (partition by assessment, model, area, year) as delta_aic,
    p,
    cv_p,
    density_per_km2,
    cv,
    chi_square,
    chi_df,
    chi_p_value
from {{ unpack(
    ref('int_distance__surveys'), 'fit.candidates',
    'assessment, model, area, year, fit.chosen.candidate as chosen'
) }}
order by all
