select
    assessment,
    model,
    age,
    bin::integer as read_age,
    probability,
    sd_intercept + sd_slope * age as sd_years
from {{ unpack(ref('int_age_readers__fits'), 'matrix', 'assessment, model, sd_intercept, sd_slope') }}
order by all
