select
    assessment,
    species_group,
    disposition,
    region,
    year,
    sum(estimate order by estimate) as estimate,
    sum(variance order by variance) as variance,
    sqrt(sum(variance order by variance)) / nullif(sum(estimate order by estimate), 0) as cv,
    bool_or(has_negative_variance) as has_negative_variance
from {{ ref('sport_removals') }}
group by all
order by all
