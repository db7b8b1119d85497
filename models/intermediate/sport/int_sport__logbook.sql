-- One row per report group, year, disposition and anything that the logbook counts in that year, with zeros filled in.
with pooled as (
    select
        assessment,
        units.report_group,
        logbook.year,
        logbook.disposition,
        logbook.species_group,
        sum(logbook.fish) as fish
    from {{ ref('int_sport__unit_logbook') }} as logbook
    inner join {{ ref('stg_sport_units') }} as units using (assessment, management_unit)
    group by all
),

years as (
    select distinct assessment, year, disposition from pooled
),

counted as (
    select assessment, species_group, if(assemblage is null, 0, logbook_first_year) as first_year
    from {{ ref('stg_sport_species') }}
    union all
    select assessment, 'total' as species_group, 0 as first_year from {{ ref('stg_sport__settings') }}
)

select
    assessment,
    report_group,
    year,
    disposition,
    species_group,
    coalesce(pooled.fish, 0) as fish,
    pooled.fish is not null as has_rows
from {{ ref('stg_sport_groups') }}
inner join years using (assessment)
inner join counted using (assessment)
left join pooled using (assessment, report_group, year, disposition, species_group)
where year >= counted.first_year
