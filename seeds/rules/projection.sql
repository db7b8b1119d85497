create table unfitted as
select settings.*, coalesce(
    (select max(year) from starting_numbers as n where n.assessment = settings.assessment and first_biomass_t is null), assessments.year
) as year
from (
    select *, true as can_rebuild from projection_settings
    union all by name
    select _line, assessment, model, source_model, catch_t, catch_year from stock_recruit_settings
) as settings inner join assessments using (assessment) where source_model is null;

select 'models', _line, 'model', model, 'has nothing to project from.',
    if(can_rebuild, 'Set source_model, fill starting_numbers, or set first_biomass_t to rebuild the numbers.', 'Set source_model, or fill starting_numbers.')
from unfitted anti join starting_numbers using (assessment) where first_biomass_t is null;

select 'models', _line, 'model', model, 'has only some of the settings that rebuild numbers at age.',
    'Give first_biomass_t, first_spawning_biomass_t and last_young_age together.'
from unfitted where (first_biomass_t is null) != (first_spawning_biomass_t is null) or (first_biomass_t is null) != (last_young_age is null);

select 'recruitment', null, null, null, 'has no rows for ' || assessment || ', whose model ' || model || ' needs them.', 'Add past recruitment.', assessment
from unfitted anti join recruitment using (assessment);

select 'catch', null, 'year', null, 'has no row for ' || assessment || ' in ' || year || ', which model ' || model || ' needs.',
    'Add it, or give the setting catch_t with that catch_year.', assessment
from unfitted anti join catch_years using (assessment, year) anti join part_year_catch using (assessment, year)
where catch_t is null or catch_year != year;

select 'starting_numbers', min(_line), 'year', min(year), 'is not the year of every row of ' || assessment || '.', 'Give the numbers of one year.'
from starting_numbers group by assessment having count(distinct coalesce(year, 0)) > 1;

select 'starting_numbers', null, 'age', null,
    'has no row for ' || assessment || ' at age ' || some_years(list(distinct age)) || ' (sex ' || sex || ').', 'Add every age of biology_at_age.', assessment
from biology_at_age semi join starting_numbers using (assessment) anti join starting_numbers as given using (assessment, sex, age)
group by assessment, sex;

select 'starting_numbers', _line, 'age', age, 'has no row in biology_at_age (sex ' || sex || '), so its fish would be left out.',
    'Add the age there, or pool these fish into the plus group.'
from starting_numbers anti join biology_at_age using (assessment, sex, age);

select 'part_year_catch', parts._line, 'year', year, 'has no abc_t in past_limits.', 'The expansion needs each year''s ABC.'
from part_year_catch as parts anti join (from past_limits where abc_t is not null) using (assessment, year)
union all
select 'part_year_catch', min(_line), 'year', min(year), 'is the only year.', 'Add earlier years, from which the expansion is learnt.'
from part_year_catch group by assessment having count(*) = 1;

select 'fleet_shares', min(_line), 'share', 0, 'is the share of every fleet' || coalesce(' in ' || year, '') || '.', 'Give one of them a share above 0.'
from fleet_shares group by assessment, year having max(share) = 0;

select 'fleet_shares', min(shares._line), 'fleet', fleet,
    'has no row in fleets_at_age at age ' || some_years(list(distinct age)) || ' (sex ' || sex || ').', 'Add every age of biology_at_age.'
from fleet_shares as shares inner join biology_at_age as biology using (assessment)
where share > 0 and not exists (
    from fleets_at_age as given
    where (given.assessment, given.fleet, given.age) = (shares.assessment, shares.fleet, biology.age) and given.sex in ('all', biology.sex)
)
group by assessment, fleet, sex;

select 'fleets_at_age', min(_line), 'fleet', fleet, 'has no row in fleet_shares.', 'Give its share of F there, which may be 0.'
from fleets_at_age anti join fleet_shares using (assessment, fleet) group by assessment, fleet;

select 'external_series', min(_line), 'model', model, 'is not a projection from starting_numbers.', 'Name one that is, or remove these rows.'
from external_series anti join (from unfitted where first_biomass_t is null) using (assessment, model) group by assessment, model;

select 'external_index_fits', min(_line), 'model', model, 'is not a projection from starting_numbers.', 'Name one that is, or remove these rows.'
from external_index_fits anti join (from unfitted where first_biomass_t is null) using (assessment, model) group by assessment, model;

select 'external_likelihoods', min(_line), 'model', model, 'is not a projection from starting_numbers.', 'Name one that is, or remove these rows.'
from external_likelihoods anti join (from unfitted where first_biomass_t is null) using (assessment, model) group by assessment, model;

select 'decision_options', _line, null, null, 'needs either catch_t or f.', 'Give one of them in each row.'
from decision_options where (catch_t is null) = (f is null);

select 'decision_options', options._line, 'model', options.model, 'is not a projection.', 'Name a model whose method is projection.'
from decision_options as options anti join projection_settings using (assessment, model) where options.model is not null;
