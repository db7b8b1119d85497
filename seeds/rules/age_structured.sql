create table age_models as
select settings.* replace (
    coalesce(first_year, (select min(year) from catch_years as c where c.assessment = settings.assessment)) as first_year,
    coalesce(last_year, greatest(a.year, (select max(year) from catch_years as c where c.assessment = settings.assessment))) as last_year
), last_year is null as runs_to_the_end
from age_structured_settings as settings inner join (select assessment, year from assessments) as a using (assessment);

create table model_gears as
select gears.* replace (models.model as model), models.area
from age_models as models
inner join gears on models.assessment = gears.assessment and models.model = coalesce(gears.model, models.model)
qualify row_number() over (partition by models.assessment, models.model, gears.gear order by gears.model nulls last) = 1;

select 'models', _line, 'model', model, 'has ages that do not rise: ' || concat_ws(', ', first_age, pooled_age, plus_age) || '.',
    'Set first_age, then pooled_age at least two above it, then plus_age.'
from age_models where coalesce(pooled_age, plus_age) not between first_age + 2 and plus_age;

select 'models', models._line, 'model', model, 'fits the area ' || area || ', which is not in areas.', 'Correct the setting area.'
from age_models as models anti join areas using (assessment, area) where area != 'total';

select 'catch', null, null, null, 'has no rows for ' || assessment || ', whose model ' || model || ' needs them.', 'Add each year''s catch.', assessment
from age_models anti join catch_years using (assessment)
union all
select 'catch', null, 'year', null,
    'has no row for ' || assessment || ' in ' || some_years(list(year)) || ', which model ' || model || ' needs.',
    'Add each year''s catch, 0 where there was none.', assessment
from (select *, unnest(range(first_year, last_year + 1)) as year from age_models where last_year - first_year <= 210)
anti join (select assessment, year from catch union select assessment, year from catch_years semi join sport_catch using (assessment))
    using (assessment, year)
group by assessment, model;

select 'catch', min(catch._line), 'fleet', catch.fleet, 'has no row in gears, so model ' || models.model || ' would leave its catch out.',
    'Add it to gears, with same_as to share another fleet''s selectivity.'
from age_models as models
inner join catch on models.assessment = catch.assessment and models.area in ('total', catch.area)
anti join model_gears as gears on (models.assessment, models.model, catch.fleet) = (gears.assessment, gears.model, gears.gear)
where catch.catch_t > 0 and catch.year between models.first_year and models.last_year
    -- A fleet may take only another part of a complex.
    and (catch.component is null or (select count(distinct component) from components as c where c.assessment = catch.assessment) < 2)
group by models.assessment, models.model, catch.fleet;

select 'gears', _line, 'gear', gear, 'has no catch, index or composition.', 'Check its name against those tables, or remove it.'
from gears
anti join (
    select assessment, fleet as gear from catch union select assessment, fleet from sport_catch
    union select assessment, survey from known_surveys union select assessment, gear from known_compositions
    union select assessment, same_as from gears union select assessment, fleet from computed_fleets
) using (assessment, gear);

select 'compositions', min(_line), 'gear', gear, 'has no row in gears, so no model fits it.',
    'Add it to gears, or correct its name. A weight of 0 in likelihood_weights leaves it out on purpose.'
from compositions semi join age_models using (assessment) anti join gears using (assessment, gear)
group by assessment, gear;

select 'compositions', min(_line), 'year', year, 'has no sample size for the ' || kind || 's of ' || gear || ' (sex ' || sex || ').',
    'Add it to composition_samples.'
from compositions semi join gears using (assessment, gear) anti join composition_samples using (assessment, gear, area, kind, sex, year)
group by assessment, gear, area, kind, sex, year;

with data as (
    select 'survey_indices' as input, assessment, survey as gear, area, year, _line from survey_indices
    union all
    select 'composition_samples', assessment, gear, area, year, _line from composition_samples
)
select distinct data.input, data._line, 'year', data.year, 'is after the last catch, so model ' || models.model || ' would leave it out.',
    'Add that year''s catch, or set last_year.'
from data inner join model_gears using (assessment, gear, area) inner join age_models as models using (assessment, model)
where models.runs_to_the_end and data.year > models.last_year
union all
select data.input, min(data._line), 'area', min(data.area), 'is not the area of any model with the gear ' || gear || ', so it would be left out.',
    'Give these data for the whole stock, or set a model''s area.'
from data semi join gears using (assessment, gear) anti join model_gears using (assessment, gear, area)
group by data.input, assessment, gear;

select distinct 'survey_indices', indices._line, if(indices.value = 0, 'value', 'cv'), null,
    'is empty or zero, and model ' || gears.model || ' fits this index.', 'Give a value and a cv or se above 0, or remove the row.'
from survey_indices as indices
inner join model_gears as gears on (indices.assessment, indices.survey, indices.area) = (gears.assessment, gears.gear, gears.area)
where indices.value = 0 or coalesce(indices.cv, indices.se, 0) = 0;

select 'gear_years', null, 'availability', null,
    'has no value for ' || gears.gear || ' of ' || gears.assessment || ' in ' || some_years(list(distinct indices.year)) || ', when it was surveyed.',
    'Add the share of the stock that was in its ground.', gears.assessment
from survey_indices as indices
inner join model_gears as gears on (indices.assessment, indices.survey, indices.area) = (gears.assessment, gears.gear, gears.area)
inner join age_models as models on (gears.assessment, gears.model) = (models.assessment, models.model)
inner join (select assessment, gear, list(year) as years from gear_years where availability is not null group by all) as given
    on (gears.assessment, gears.gear) = (given.assessment, given.gear)
where indices.year between models.first_year and models.last_year and not list_contains(given.years, indices.year)
group by gears.assessment, gears.gear;

select 'models', models._line, 'model', models.model, 'has the recruit_survey ' || recruit_survey || ', which is not among its gears.',
    'Correct the setting recruit_survey.'
from age_models as models
anti join model_gears as gears on (models.assessment, models.model, models.recruit_survey) = (gears.assessment, gears.model, gears.gear)
where recruit_survey is not null;

with wanted as (
    select assessment, model, sex, age, unnest(range(first_year, last_year + 1)) as year
    from (select *, unnest(range(first_age, plus_age + 1)) as age from age_models where life_history_model is null and last_year - first_year <= 210)
    inner join (
        select assessment, unnest(if(bool_or(sex != 'all'), ['female', 'male'], ['all'])) as sex
        from assessments left join biology_at_age using (assessment) group by assessment
    ) using (assessment)
),
found as (
    select wanted.*, count(given._line) > 0 as has_weight,
        count(given.maturity) > 0 or wanted.sex = 'male' or wanted.assessment in (select assessment from maturity_samples) as has_maturity
    from wanted
    left join biology_at_age as given
        on (wanted.assessment, wanted.sex, wanted.age) = (given.assessment, given.sex, given.age)
        and wanted.year = coalesce(given.year, wanted.year)
    group by wanted.assessment, wanted.model, wanted.sex, wanted.age, wanted.year
)
select 'biology_at_age', null, if(has_weight, 'maturity', 'weight_kg'), null,
    'has no value for ' || assessment || ' at age ' || some_years(list(distinct age)) || ' (sex ' || sex || ', from ' || min(year) || '), which model ' || model || ' needs.',
    'Add it for every age. A row with no year serves all years.', assessment
from found where not (has_weight and has_maturity) group by assessment, model, sex, has_weight;

select 'maturity_samples', _line, 'mature', mature, 'is more than the ' || sampled || ' sampled.', 'Correct one of them.'
from maturity_samples where mature > sampled;

select 'parameter_rules', _line, 'prior', prior, 'is only part of a prior.', 'Give prior, prior_mean and prior_sd together.'
from parameter_rules where (prior is null) != (prior_mean is null) or (prior is null) != (prior_sd is null);

select 'ageing_error', min(_line), 'probability', round(sum(probability), 4), 'is the sum for true age ' || age || '.',
    'Each true age must sum to 1; the matrix may be transposed.'
from ageing_error group by assessment, age having abs(sum(probability) - 1) > 0.02
union all
select 'age_length', min(_line), 'probability', round(sum(probability), 4), 'is the sum for age ' || age || '.', 'Each age must sum to 1.'
from age_length group by assessment, sex, age having abs(sum(probability) - 1) > 0.02;
