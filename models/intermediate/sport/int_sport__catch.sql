select
    links.assessment,
    tonnes.year,
    links.area,
    links.fleet,
    'recreational' as sector,
    'all' as sex,
    links.component,
    sum(tonnes.removals_t order by tonnes.removals_t) as catch_t,
    sum(tonnes.dead_release_t order by tonnes.dead_release_t) as discard_t
from {{ ref('stg_sport_catch') }} as links
inner join {{ ref('sport_removals_t') }} as tonnes
    on
        (links.source_assessment, links.species_group, links.report_group)
        = (tonnes.assessment, tonnes.species_group, tonnes.report_group)
group by all
