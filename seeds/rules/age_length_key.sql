create table keyed_lengths as
select lengths.*, settings.model, settings.key_by_area, settings.key_by_sex
from length_frequencies as lengths
inner join age_length_key_settings as settings on lengths.assessment = settings.assessment and settings.area in ('total', lengths.area)
where lengths.fish > 0;

select 'models', _line, 'model', model, 'has the area ' || area || ', in which length_frequencies has no fish.', 'Correct the setting area.'
from age_length_key_settings anti join keyed_lengths using (assessment, model) semi join length_frequencies using (assessment);

select 'length_frequencies', min(_line), 'year', year,
    'has lengths of ' || gear || ', and fish_records has no fish with an age and a length for their key.',
    'Add those of that gear and year' || if(bool_or(key_by_area or key_by_sex), ', or pool areas and sexes', '')
    || '. Lengths with no ages can be fitted as they are, in compositions.'
from keyed_lengths as lengths
where not exists (
    from fish_records as aged
    where (aged.assessment, aged.gear, aged.year) = (lengths.assessment, lengths.gear, lengths.year)
    and aged.age is not null and aged.length_cm is not null
    and (aged.area = lengths.area or not lengths.key_by_area) and (aged.sex = lengths.sex or not lengths.key_by_sex)
)
group by assessment, gear, year;

select 'length_frequencies', min(_line), 'sex', 'all', 'has no key in model ' || model || ', which has key_by_sex.', 'Give each fish a sex, or pool the sexes.'
from keyed_lengths where key_by_sex and sex = 'all' group by assessment, model;

select 'length_frequencies', min(_line), 'area', area, 'has no catch in length_strata for ' || gear || ' in ' || year || ' (season ' || season || ').',
    'Add it, so that its lengths can be weighted.'
from (
    from keyed_lengths
    qualify count(distinct (area, season)) over (partition by assessment, model, gear, year) > 1
    or (assessment, gear, year) in (select (assessment, gear, year) from length_strata)
)
anti join length_strata using (assessment, gear, year, area, season)
group by assessment, gear, year, area, season;

select 'length_strata', _line, 'catch_t', catch_t, 'does not go with catch_fish.', 'Give one of the two.'
from length_strata where (catch_t is null) = (catch_fish is null);

select 'length_strata', _line, 'mean_weight_kg', null, 'is empty beside a catch in tonnes.', 'Give it, or the settings weight_a and weight_b.'
from length_strata semi join (from keyed_lengths semi join (from age_length_key_settings where weight_a is null) using (assessment, model))
    using (assessment, gear, year, area, season)
where catch_t > 0 and mean_weight_kg is null;

select 'length_strata', whole._line, 'area', 'total', 'stands beside that year''s strata by area.', 'Rows add up, so it would count twice. Remove the total.'
from length_strata as whole semi join (from length_strata where area != 'total') using (assessment, gear, year, season)
where area = 'total';

select 'length_strata', whole._line, 'season', 'all', 'stands beside that area''s strata by season.', 'Rows add up, so it would count twice. Remove the total.'
from length_strata as whole semi join (from length_strata where season != 'all') using (assessment, gear, year, area)
where season = 'all';

select 'models', max(_line), 'model', max(model), 'is a second model with use_compositions for the area ' || area || '.', 'Keep the setting in one.'
from age_length_key_settings where use_compositions group by assessment, area having count(*) > 1;

-- Compositions that no model has a gear and an area for would be left out.
select 'length_frequencies', min(lengths._line), 'gear', lengths.gear,
    'has no row in gears for an age_structured model of the area ' || settings.area || ', so its ages would not be fitted.',
    'Add it to gears, or correct its name or the setting area.'
from keyed_lengths as lengths
inner join (from age_length_key_settings where use_compositions) as settings using (assessment, model)
semi join age_structured_settings using (assessment)
where not exists (
    from gears inner join age_structured_settings as fitted on gears.assessment = fitted.assessment and fitted.model = coalesce(gears.model, fitted.model)
    where (gears.assessment, gears.gear, fitted.area) = (lengths.assessment, lengths.gear, settings.area)
)
group by lengths.assessment, lengths.gear, settings.area;
