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
    weight_francis,
    false as is_fitted_elsewhere
from {{ unpack(ref('int_age_structured__fits'), 'components') }}
union all by name
select assessment, model, term as component, weight, nll, true as is_fitted_elsewhere
from {{ ref('stg_external_likelihoods') }}
order by all
