select
    assessment,
    model,
    scenario,
    quantity,
    year,
    mean,
    sd,
    q05,
    median,
    q95,
    if(quantity = 'fishing_mortality', 'per_year', 't') as unit
from {{ unpack(ref('int_projection__runs'), 'run.scenarios') }}
order by all
