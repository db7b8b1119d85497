select 'rate_areas', _line, 'source_model', source_model, 'does not go with gear and natural_mortality.',
    'Give a source_model alone, or else both of the others.'
from rate_areas where (source_model is null) = (gear is null) or (source_model is null) = (natural_mortality is null);

select 'rate_areas', _line, 'area', area, 'is the name of the mean.', 'Give one row for each area.'
from rate_areas where area = 'total';

select 'rate_areas', given._line, 'source_model', given.source_model, 'is not an age_structured model of the area ' || given.area || '.',
    'Add that model with the setting area, or correct the name.'
from rate_areas as given
anti join age_structured_settings as fitted on (given.assessment, given.source_model, given.area) = (fitted.assessment, fitted.model, fitted.area)
where given.source_model is not null;

create table model_rate_areas as
select given.* replace (settings.model as model), settings.life_history_model
from area_rates_settings as settings
inner join rate_areas as given on settings.assessment = given.assessment and settings.model = coalesce(given.model, settings.model)
qualify row_number() over (partition by settings.assessment, settings.model, given.area order by given.model nulls last) = 1;

select 'models', _line, 'model', model, 'has no row in rate_areas.', 'Add its areas.'
from area_rates_settings anti join model_rate_areas using (assessment, model) semi join rate_areas using (assessment);

select 'rate_areas', _line, 'weight', null, 'is empty, and other areas have one.', 'Give it for all areas, or for none.'
from model_rate_areas qualify weight is null and count(weight) over (partition by assessment, model) > 0;

select 'rate_areas', given._line, 'weight', null, 'is empty, and ' || area || ' has no habitat_km2 in areas.', 'Give one of the two.'
from rate_areas as given inner join areas using (assessment, area) anti join habitat_shapes using (assessment, area)
where weight is null and habitat_km2 is null;

select 'rate_areas', _line, 'gear', gear, 'has no weight and maturity to go with it.', 'Add biology_at_age, or set life_history_model.'
from model_rate_areas anti join biology_at_age using (assessment) where gear is not null and life_history_model is null;

select 'rate_areas', _line, 'gear', gear, 'has no rows in selectivity_at_age.', 'Add them, or correct its name.'
from rate_areas anti join selectivity_at_age using (assessment, gear) where gear is not null;

select 'rate_areas', given._line, 'gear', given.gear, 'has no selectivity at age ' || some_years(list(distinct biology.age)) || '.',
    'Add it to selectivity_at_age for every age of biology_at_age.'
from model_rate_areas as given
inner join biology_at_age as biology using (assessment)
semi join selectivity_at_age using (assessment, gear)
where given.life_history_model is null and not exists (
    from selectivity_at_age as s where (s.assessment, s.gear, s.age) = (given.assessment, given.gear, biology.age) and s.sex in ('all', biology.sex)
)
group by given._line, given.gear;
