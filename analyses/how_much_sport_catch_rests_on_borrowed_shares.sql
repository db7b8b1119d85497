-- What share of each report group's sport removals rests on a species share from another year or area?
select
    assessment,
    species_group,
    report_group,
    sum(if(guided_rule in ('annual', 'census'), 0, guided_fish) + if(unguided_rule = 'annual', 0, unguided_fish))
    / sum(estimate) as borrowed_share
from sport_removals
where guided_rule != 'given'
group by all
order by borrowed_share desc
