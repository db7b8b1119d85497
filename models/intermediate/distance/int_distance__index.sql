-- A failed fit keeps its row, with no value, so that no model falls back on an older survey unnoticed.
select
    assessment,
    survey,
    area,
    year,
    fit.chosen.density_per_km2 as value,
    fit.chosen.cv,
    'fish_per_km2' as unit
from {{ ref('int_distance__surveys') }}
