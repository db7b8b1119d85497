-- One row per logbook count above the count that holds it: the assemblages above the total, or a group above its own.
with parts as (
    select
        assessment,
        logbook.management_unit,
        logbook.year,
        logbook.disposition,
        if(species.assemblage is null, 'the assemblages', species_group) as part,
        coalesce(species.assemblage, 'total') as whole,
        sum(logbook.fish) as part_fish
    from {{ ref('int_sport__unit_logbook') }} as logbook
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    group by all
)

select
    parts.*,
    coalesce(wholes.fish, 0) as whole_fish
from parts
left join (select * rename (species_group as whole) from {{ ref('int_sport__unit_logbook') }}) as wholes
    using (assessment, management_unit, year, disposition, whole)
where parts.part_fish > coalesce(wholes.fish, 0)
