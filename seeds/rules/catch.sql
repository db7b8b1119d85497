select 'catch', _line, 'discard_t', discard_t, 'is more than the catch, ' || catch_t || '.',
    'catch_t includes the discards.'
from catch where discard_t > catch_t
union all
select 'catch_totals', _line, 'discard_t', discard_t, 'is more than the catch, ' || catch_t || '.',
    'catch_t includes the discards.'
from catch_totals where discard_t > catch_t;

select 'catch_totals', totals._line, 'catch_t', totals.catch_t,
    'is not the sum of that year''s rows in catch, ' || round(sum(catch.catch_t), 3) || '.',
    'They may differ by 1% or 2 t of rounding. Correct one, or remove the total.'
from catch_totals as totals
inner join catch using (assessment, year)
group by totals._line, totals.catch_t
having abs(sum(catch.catch_t) - totals.catch_t) > greatest(2, 0.01 * totals.catch_t);

select 'catch', whole._line, 'area', whole.area, 'stands beside that fleet''s catch by area in ' || whole.year || '.',
    'Rows add up, so it would count twice. Move a total to catch_totals.'
from catch as whole
semi join (from catch where area != 'total') as part
    on (whole.assessment, whole.year, whole.fleet) = (part.assessment, part.year, part.fleet)
    and whole.component is not distinct from part.component
where whole.area = 'total';

select 'catch', whole._line, 'fleet', whole.fleet, 'stands beside the catch by fleet in ' || whole.year || '.',
    'Rows add up, so it would count twice. Name the fleet, or move a total to catch_totals.'
from catch as whole
semi join (from catch where lower(fleet) not in ('all', 'total')) as part
    on (whole.assessment, whole.year) = (part.assessment, part.year) and whole.area in (part.area, 'total')
    and whole.component is not distinct from part.component
where lower(whole.fleet) in ('all', 'total');

select 'catch', whole._line, 'sex', whole.sex, 'stands beside that fleet''s catch by sex in ' || whole.year || '.',
    'Rows add up, so it would count twice. Remove the total.'
from catch as whole
semi join (from catch where sex != 'all') using (assessment, year, area, fleet)
where whole.sex = 'all';

select 'sport_catch', links._line, 'source_assessment', links.source_assessment,
    'has no sport estimate of ' || links.species_group || ' in ' || links.report_group || '.',
    'Check the names against its sport_species and sport_groups, and any sport_estimates.'
from sport_catch as links
anti join (
    select assessment, species.species_group, areas.report_group
    from sport_species as species inner join sport_groups as areas using (assessment)
    semi join sport_logbook using (assessment)
    where areas.region = coalesce(species.region, areas.region) and (
        species.assemblage is not null or (species.is_estimated and (areas.neighbor is null or species.fallback = 'neighbor'))
    )
    union
    select assessment, species_group, report_group from sport_estimates
) as estimated
    on (links.source_assessment, links.species_group, links.report_group)
    = (estimated.assessment, estimated.species_group, estimated.report_group);

with parts as (
    select assessment, catch.year, catch.fleet, catch.component, holder, sum(catch.catch_t) as catch_t, count(*) as n
    from catch inner join (select *, unnest(list_distinct([region, management_area])) as holder from areas) using (assessment, area)
    where holder != area group by all having count(distinct area) > 1
)
select 'catch', whole._line, 'area', whole.area, 'is the sum of the areas that it holds, in ' || whole.year || '.',
    'Rows add up, so it would count twice. Move a total to catch_totals.'
from catch as whole
inner join parts
    on (whole.assessment, whole.year, whole.fleet, whole.area) = (parts.assessment, parts.year, parts.fleet, parts.holder)
    and whole.component is not distinct from parts.component
where whole.catch_t > 0 and abs(whole.catch_t - parts.catch_t) <= least(0.5 * (parts.n + 1), 0.05 * whole.catch_t);

select 'catch_breakdowns', _line, 'discard_t', discard_t, 'is more than the catch, ' || catch_t || '.',
    'catch_t includes the discards.'
from catch_breakdowns where discard_t > catch_t
union all
select 'catch_breakdowns', _line, 'first_year', first_year, 'is after the year, ' || year || '.', 'year is the last of the years summed.'
from catch_breakdowns where first_year > year;

select 'catch_breakdowns', max(_line), 'first_year', null, 'differs between the rows of ' || breakdown || ' for ' || year || '.',
    'They add up, so they must cover the same years. Give the others a breakdown of their own.'
from catch_breakdowns group by assessment, breakdown, year having count(distinct coalesce(first_year, year)) > 1;

with labels as (
    select assessment, breakdown, year, _line, name, label, lower(label) in ('all', 'total', 'sum') as is_whole
    from (unpivot catch_breakdowns on area, species, fleet, gear into name name value label)
)
select 'catch_breakdowns', _line, name, label, 'stands beside the catch by ' || name || ' in ' || breakdown || ', ' || year || '.',
    'Rows add up, so a total would count twice. Remove it, or name its ' || name || '.'
from labels qualify is_whole and not bool_and(is_whole) over (partition by assessment, breakdown, year, name);
