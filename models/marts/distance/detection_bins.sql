select
    assessment,
    model,
    area,
    year,
    from_m,
    to_m,
    observed,
    expected,
    'fish' as unit
from {{ unpack(ref('int_distance__surveys'), 'fit.chosen.bins', 'assessment, model, area, year') }}
order by all
