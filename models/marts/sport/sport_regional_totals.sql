select
    assessment,
    species_group,
    disposition,
    region,
    year,
    sum(estimate) as estimate,
    sum(variance) as variance,
    sqrt(sum(variance)) / nullif(sum(estimate), 0) as cv,
    bool_or(has_negative_variance) as has_negative_variance
from {{ ref('sport_removals') }}
group by all
order by all
