-- Only an assessment whose estimates are all given can do without the tables that reconstruct them.
create table reconstructed as
select assessment from sport_settings anti join sport_estimates using (assessment)
union select assessment from sport_logbook
union select assessment from sport_mail_survey
union select assessment from sport_port_samples;

select name, null, null, null, 'has no rows for ' || assessment || ', whose method sport needs them.',
    'Add them, or give only estimates made elsewhere, in sport_estimates.', assessment
from (
    select assessment, 'sport_units' as name from reconstructed anti join sport_units using (assessment)
    union all
    select assessment, 'sport_logbook' as name from reconstructed anti join sport_logbook using (assessment)
    union all
    select assessment, 'sport_mail_survey' as name from reconstructed anti join sport_mail_survey using (assessment)
)
semi join sport_settings using (assessment);

select 'sport_estimates', _line, 'variance', variance,
    if(coalesce(variance, se, cv) is null, 'is empty, as are se and cv.', 'is one of several measures of error in this row.'),
    'Give one of variance, se and cv. A census has a variance of 0.'
from sport_estimates where list_count([variance, se, cv]) != 1;

select 'sport_estimates', estimates._line, 'report_group', report_group,
    'is in the region ' || areas.region || ', and ' || species_group || ' is estimated only in ' || species.region || '.',
    'Correct it, or empty that region in sport_species.'
from sport_estimates as estimates
inner join sport_groups as areas using (assessment, report_group)
inner join sport_species as species using (assessment, species_group)
where areas.region != species.region;

with recursive links as (
    select assessment, report_group, _line, 'neighbor' as kind, neighbor as target from sport_groups
    union all
    select assessment, report_group, _line, 'survey_proxy', survey_proxy from sport_groups
),
walks as (
    select assessment, _line, kind, target, [report_group] as path from links
    union all
    select walks.assessment, walks._line, walks.kind, links.target, list_append(walks.path, links.report_group)
    from walks inner join links on (walks.assessment, walks.kind, walks.target) = (links.assessment, links.kind, links.report_group)
    where not list_contains(walks.path, links.report_group)
)
select 'sport_groups', _line, kind, coalesce(path[2], target),
    'leads round in a circle: ' || array_to_string(list_append(path, target), ' to ') || '.',
    'End the chain at a group with data of its own.'
from walks where target = path[1];

select 'sport_groups', _line, 'report_group', report_group, 'has no unit in sport_units.', 'Give it its units, or remove it.'
from sport_groups semi join reconstructed using (assessment) anti join sport_units using (assessment, report_group);

select 'sport_species', _line, 'species_group', species_group, 'is the name of all fish together.', 'It needs no row.'
from sport_species where species_group = 'total'
union all
select 'sport_species', species._line, 'assemblage', species.assemblage, 'is not an assemblage.',
    'Name a row whose own assemblage is empty.'
from sport_species as species
anti join (from sport_species where assemblage is null) as parents
    on species.assessment = parents.assessment and species.assemblage = parents.species_group
where species.assemblage is not null
union all
select 'sport_species', _line, 'logbook_first_year', null, 'is empty, and the fallback logbook needs it.', 'Fill it in.'
from sport_species where fallback = 'logbook' and logbook_first_year is null
union all
select 'sport_species', parts._line, 'part_of', parts.part_of, 'is not another group of the same assemblage.',
    'Name one, or leave it empty.'
from sport_species as parts
anti join sport_species as wholes
    on (parts.assessment, parts.part_of) = (wholes.assessment, wholes.species_group)
    and parts.assemblage = wholes.assemblage and parts.species_group != wholes.species_group
where parts.part_of is not null;

with spans as (
    select 'sport_closures' as source, _line, species_group, first_year, last_year from sport_closures
    union all
    select 'sport_borrowed_shares', _line, species_group, first_year, last_year from sport_borrowed_shares
)
select source, _line, 'last_year', last_year::varchar, 'is before the first_year, ' || first_year || '.', 'Correct one of the two.'
from spans where last_year < first_year
union all
select source, _line, 'species_group', species_group, 'is the name of all fish together.', 'Give each group its own row.'
from spans where species_group = 'total';

select 'sport_closures', closures._line, 'report_group', report_group,
    'is in the region ' || areas.region || ', not ' || closures.region || '.', 'Give one of the two.'
from sport_closures as closures inner join sport_groups as areas using (assessment, report_group)
where closures.region != areas.region;

select 'sport_borrowed_shares', _line, 'source_group', source_group, 'is the group that borrows.', 'Name another.'
from sport_borrowed_shares where source_group = report_group
union all
select 'sport_borrowed_shares', later._line, 'first_year', later.first_year::varchar,
    'is within the years in which ' || report_group || ' borrows from ' || earlier.source_group || '.',
    'Give that row an earlier last_year.'
from sport_borrowed_shares as later inner join sport_borrowed_shares as earlier using (assessment, species_group, report_group)
where later.first_year > earlier.first_year and later.first_year <= earlier.last_year;

create table logbook_sums as
select assessment, year, management_unit, stat_area, disposition, species_group, sum(fish) as fish, min(_line) as _line,
    min(_line) filter (trip is null) as whole_line, count(trip) as n_trips
from sport_logbook group by all;

select 'sport_logbook', sums._line, 'management_unit', sums.management_unit,
    if(sums.management_unit is null, 'is empty, as is stat_area.', 'is not the unit of stat_area ' || stat_area || '.'),
    'Give one of the two.'
from logbook_sums as sums left join sport_stat_areas as areas using (assessment, stat_area)
where coalesce(sums.management_unit, stat_area) is null or sums.management_unit != areas.management_unit;

with placed as (
    select sums.* replace (coalesce(sums.management_unit, areas.management_unit) as management_unit)
    from logbook_sums as sums left join sport_stat_areas as areas using (assessment, stat_area)
)
select 'sport_logbook', whole_line, 'trip', null,
    'is empty, so this is a total for ' || management_unit || ' in ' || year || ', beside rows of finer grain.',
    'Rows add up, so it would count twice. Remove it, or give it a label if it holds other fish.'
from placed
qualify whole_line is not null and (
    n_trips > 0 or (stat_area is null and count(*) over (partition by assessment, year, management_unit, disposition, species_group) > 1)
);

select 'sport_logbook', sums._line, 'species_group', species_group,
    'has fish in ' || sums.year || ', a year in which the logbook does not count this group.',
    'Set its logbook_first_year in sport_species.'
from logbook_sums as sums inner join sport_species as species using (assessment, species_group)
where species.assemblage is not null and sums.fish > 0 and sums.year < coalesce(species.logbook_first_year, 9999);

-- A logbook's columns are each used as they stand, so only a sample is held to its sums.
with counts as (
    select assessment, year, concat_ws(' at ', management_unit, port) as place, user_group, species_group, fish, _line
    from sport_port_samples
),
parts as (
    select counts.*, species.assemblage as whole
    from counts inner join sport_species as species using (assessment, species_group)
    where species.assemblage is not null
    union all by name
    select assessment, year, place, user_group, 'the assemblages' as species_group, sum(fish) as fish,
        min(counts._line) as _line, 'total' as whole
    from counts inner join sport_species as species using (assessment, species_group)
    where species.assemblage is null group by all
)
select 'sport_port_samples', parts._line, 'fish', parts.fish,
    'of ' || parts.species_group || ' is more than the ' || coalesce(wholes.fish, 0) || ' of ' || parts.whole || ' in '
    || parts.place || ', ' || parts.year || ' (' || parts.user_group || ').',
    'A part cannot exceed its whole.'
from parts
left join counts as wholes
    on (parts.assessment, parts.year, parts.place, parts.user_group, parts.whole)
    = (wholes.assessment, wholes.year, wholes.place, wholes.user_group, wholes.species_group)
where parts.fish > coalesce(wholes.fish, if(parts.whole = 'total', null, 0));

select 'sport_port_samples', samples._line, 'is_counted', 'false',
    if(fish > 0, 'stands beside a count of ' || fish || '.', 'is for ' || species_group || ', which every sample must count.'),
    'Leave it empty, or remove the sample.'
from sport_port_samples as samples left join sport_species as species using (assessment, species_group)
where not is_counted and (fish > 0 or species.assemblage is null);

with samples as (
    select assessment, year, management_unit, user_group, port, min(_line) as _line, list(species_group) as counted
    from sport_port_samples group by all having sum(fish) > 0
)
select 'sport_port_samples', samples._line, 'species_group', null,
    'has no row for ' || species.species_group || ' in the ' || user_group || ' sample of ' || management_unit || ', ' || year || '.',
    'Add one, with 0 if none was found. If the group was not looked for, set its port_first_year or region in sport_species.'
from samples
inner join sport_units using (assessment, management_unit)
inner join sport_groups as areas using (assessment, report_group)
inner join sport_species as species using (assessment)
where areas.region = coalesce(species.region, areas.region) and year >= coalesce(species.port_first_year, 0)
    and not list_contains(samples.counted, species.species_group);

select 'sport_port_samples', min(_line), 'port', port,
    'has no weight for ' || management_unit || ' in ' || year || ' (' || user_group || '), though other ports have.',
    'Add it to sport_port_weights.'
from sport_port_samples
semi join sport_port_weights using (assessment, year, management_unit, user_group)
anti join sport_port_weights as own using (assessment, year, management_unit, user_group, port)
where port is not null and fish > 0
group by assessment, year, management_unit, user_group, port;

create table paired_survey as
select guided.*, unguided.harvest_fish as other_harvest, unguided.catch_fish as other_catch, unguided._line as other_line
from (from sport_mail_survey where user_group = 'guided') as guided
inner join (from sport_mail_survey where user_group = 'unguided') as unguided using (assessment, year, survey_area)
inner join sport_settings as settings using (assessment)
semi join sport_groups as areas
    on guided.assessment = areas.assessment and guided.survey_area = coalesce(areas.survey_area, areas.report_group)
qualify max(least(guided.responses, unguided.responses)) over (partition by assessment, survey_area) >= settings.least_responses;

select 'sport_mail_survey', min(_line), 'user_group', min(user_group), 'is the only user group of ' || survey_area || ' in ' || year || '.',
    'Add the other, or remove this one to use the mean share that year.'
from sport_mail_survey group by assessment, year, survey_area having count(*) = 1;

select 'sport_mail_survey', if(catch_fish < harvest_fish, _line, other_line), 'catch_fish', null,
    'is less than the harvest in ' || survey_area || ', ' || year || '.', 'Catch is harvest plus release.'
from paired_survey where catch_fish < harvest_fish or other_catch < other_harvest
union all
select 'sport_mail_survey', _line, 'harvest_fish', harvest_fish,
    'makes the guided share of ' || if(harvest_fish = 0, 'harvest', 'release') || ' zero in ' || survey_area || ', ' || year
    || ', and the logbook count is divided by it.',
    'Remove that area''s two rows for the year, to use its mean share.'
from paired_survey
where (harvest_fish = 0 and other_harvest > 0) or (catch_fish = harvest_fish and other_catch > other_harvest);
