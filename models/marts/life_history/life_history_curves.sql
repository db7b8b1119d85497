select
    assessment,
    model,
    gear,
    area,
    sex,
    curve,
    x,
    value,
    lower,
    upper
from {{ unpack(ref('int_life_history__curves'), 'fit.curve', 'assessment, model, gear, area, sex, curve') }}
order by all
