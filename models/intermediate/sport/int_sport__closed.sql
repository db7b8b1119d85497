-- One row per report group, species group and year under a closure to retention.
select distinct
    assessment,
    areas.report_group,
    species.species_group,
    unnest(range(closures.first_year, closures.last_year + 1))::integer as year
from {{ ref('stg_sport_closures') }} as closures
inner join {{ ref('stg_sport_groups') }} as areas using (assessment)
inner join {{ ref('stg_sport_species') }} as species using (assessment)
where
    closures.species_group in (species.species_group, species.assemblage)
    and areas.region = coalesce(closures.region, areas.region)
    and areas.report_group = coalesce(closures.report_group, areas.report_group)
