select
    assessment,
    model,
    area,
    year,
    n_transects,
    length_m,
    fit.n_fish,
    n_filtered,
    fit.n_truncated,
    fit.width_m,
    fit.chosen.candidate,
    fit.chosen.p,
    fit.chosen.density_per_km2,
    fit.chosen.cv,
    fit.chosen.lower,
    fit.chosen.upper,
    'fish_per_km2' as unit
from {{ ref('int_distance__surveys') }}
order by all
