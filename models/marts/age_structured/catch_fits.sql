select
    assessment,
    model,
    fleet,
    sex,
    year,
    observed_t,
    predicted_t,
    f,
    residual
from {{ unpack(ref('int_age_structured__fits'), 'catches') }}
order by all
