select
    assessment,
    model,
    gear,
    kind,
    sex,
    year,
    bin,
    observed,
    predicted,
    sample_size,
    residual,
    if(kind = 'age', 'years', 'cm') as bin_unit
from {{ unpack(ref('int_age_structured__fits'), 'compositions') }}
order by all
