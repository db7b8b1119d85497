with dead as (
    select
        assessment,
        species_group,
        removals.report_group,
        removals.year,
        species.release_mortality,
        coalesce(sum(removals.estimate) filter (removals.disposition = 'harvest'), 0) as harvest_fish,
        species.release_mortality * sum(removals.estimate) filter (removals.disposition = 'release') as release_fish,
        sum(removals.variance * if(removals.disposition = 'release', species.release_mortality ** 2, 1)) as variance
    from {{ ref('sport_removals') }} as removals
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    where species.release_mortality is not null
    group by assessment, species_group, removals.report_group, removals.year, species.release_mortality
),

weighed as (
    select
        dead.*,
        dead.harvest_fish + coalesce(dead.release_fish, 0) as fish,
        weights.mean_weight_kg,
        weights.mean_weight_kg / 1000 as weight_t,
        weights.cv
    from dead
    inner join {{ ref('stg_sport_weights') }} as weights using (assessment, species_group)
    where
        dead.report_group = coalesce(weights.report_group, dead.report_group)
        and dead.year = coalesce(weights.year, dead.year)
    qualify row_number() over (
        partition by assessment, species_group, dead.report_group, dead.year
        order by weights.report_group nulls last, weights.year nulls last
    ) = 1
)

select
    assessment,
    species_group,
    report_group,
    year,
    mean_weight_kg,
    release_mortality,
    harvest_fish * weight_t as harvest_t,
    release_fish * weight_t as dead_release_t,
    fish * weight_t as removals_t,
    sqrt(abs(product_variance(fish, variance, weight_t, (weight_t * cv) ** 2))) as se_t,
    {{ holds_a_group() }} as is_total
from weighed
order by all
