-- One row per unit, year, disposition and species group: the only pass over a logbook that may hold millions of trips.
with summed as (
    select
        assessment,
        year,
        management_unit,
        stat_area,
        disposition,
        species_group,
        sum(fish) as fish
    from {{ ref('stg_sport_logbook') }}
    group by all
),

counts as (
    select
        assessment,
        summed.year,
        coalesce(summed.management_unit, stat_areas.management_unit) as management_unit,
        summed.disposition,
        summed.species_group,
        sum(summed.fish)::double as fish
    from summed
    left join {{ ref('stg_sport_stat_areas') }} as stat_areas using (assessment, stat_area)
    group by all
)

select * from counts
union all
select
    assessment,
    counts.year,
    counts.management_unit,
    counts.disposition,
    'total' as species_group,
    coalesce(sum(counts.fish) filter (species.assemblage is null), 0) as fish
from counts
left join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
group by assessment, counts.year, counts.management_unit, counts.disposition
having not bool_or(counts.species_group = 'total')
