select
    assessment,
    model,
    year,
    sex,
    age,
    numbers,
    coalesce(fishery_weight_kg, weight_kg) as catch_weight_kg,
    selectivity,
    natural_mortality,
    'fish' as unit
from {{ unpack(ref('int_projection__runs'), 'run.at_age', 'assessment, model, run.limits[1].year as year') }}
order by all
