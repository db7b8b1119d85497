select
    assessment,
    species_group,
    disposition,
    region,
    year,
    sum(estimate order by estimate) as estimate,
    sum(variance order by variance) as variance,
    sqrt(sum(variance order by variance)) / nullif(sum(estimate order by estimate), 0) as cv,
    bool_or(has_negative_variance) as has_negative_variance,
    bool_or(is_total) as is_total,
    'fish' as unit
from {{ ref('sport_removals') }}
inner join (select assessment, region, count(*) as n_groups from {{ ref('stg_sport_groups') }} group by all) as regions
    using (assessment, region)
group by all
having count(*) = min(regions.n_groups)
order by all
