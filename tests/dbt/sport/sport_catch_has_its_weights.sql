select
    links.assessment,
    links.assessment || ': the sport catch of ' || links.species_group || ' in ' || links.report_group || ', '
    || fish.year || ', has no tonnes. Give ' || links.source_assessment
    || ' a row in sport_weights, and a release_mortality in sport_species.' as message
from {{ ref('stg_sport_catch') }} as links
inner join {{ ref('sport_removals') }} as fish
    on
        (links.source_assessment, links.species_group, links.report_group, 'harvest')
        = (fish.assessment, fish.species_group, fish.report_group, fish.disposition)
anti join {{ ref('sport_removals_t') }} as tonnes
    on
        (fish.assessment, fish.species_group, fish.report_group, fish.year)
        = (tonnes.assessment, tonnes.species_group, tonnes.report_group, tonnes.year)
