select
    assessment,
    model,
    area,
    year,
    distance_m,
    detection
from {{ unpack(ref('int_distance__surveys'), 'fit.chosen.curve', 'assessment, model, area, year') }}
order by all
