select
    assessment,
    model,
    component,
    weight,
    nll,
    n_observations,
    rmse,
    sdnr,
    mean_sample_size,
    mean_effective_size,
    weight_ta1_1,
    weight_ta1_2,
    weight_francis
from {{ unpack(ref('int_age_structured__fits'), 'components') }}
order by all
