select
    assessment,
    model,
    sex,
    year,
    age,
    numbers,
    fishing_mortality,
    'fish' as unit,
    natural_mortality,
    biomass_t,
    catch_t
from {{ unpack(ref('int_age_structured__fits'), 'numbers') }}
order by all
