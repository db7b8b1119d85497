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
    upper,
    if(curve like '%_at_age', 'years', 'cm') as x_unit,
    case split_part(curve, '_', 1) when 'length' then 'cm' when 'weight' then 'kg' else 'none' end as unit
from {{ unpack(ref('int_life_history__curves'), 'fit.curve', 'assessment, model, gear, area, sex, curve') }}
order by all
