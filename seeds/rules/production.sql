create table production_surveys as
select settings.model, indices.*
from production_settings as settings
inner join (from model_surveys qualify count(*) over (partition by _line) = 1) using (assessment, model)
inner join survey_indices as indices
    on settings.assessment = indices.assessment and indices.survey = coalesce(settings.survey, indices.survey)
    and indices.survey is distinct from settings.area_survey
where indices.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999);

with spans as (
    select
        assessment, settings.model,
        coalesce(settings.first_year, min(surveys.year)) as first_year,
        coalesce(settings.last_year, greatest(
            max(surveys.year), assessments.year, (select max(year) from catch_years as c where c.assessment = settings.assessment)
        )) as last_year
    from production_settings as settings
    inner join assessments using (assessment)
    inner join production_surveys as surveys using (assessment, model)
    where surveys.year between assessments.year - 200 and assessments.year + 10
    group by assessment, settings.assessment, settings.model, settings.first_year, settings.last_year, assessments.year
)
select 'catch', null, 'year', null,
    'has no row for ' || assessment || ' in ' || some_years(list(year)) || ', which model ' || model || ' needs.',
    'Add each year''s catch, 0 where there was none.', assessment
from (select *, unnest(range(first_year, last_year + 1)) as year from spans where last_year - first_year <= 210)
anti join catch_years using (assessment, year)
group by assessment, model;

select 'survey_indices', min(_line), 'value', 0, 'has no logarithm, and model ' || model || ' fits this survey.',
    'Remove the year, or use a random_walk model with a rule for zeros.'
from production_surveys group by assessment, model, year having sum(value) = 0;

select 'survey_indices', min(_line), 'year', year, 'lacks some strata of the survey, which model ' || model || ' sums.',
    'Add the other strata or remove the year. A random_walk model can fill such gaps.'
from (select *, count(distinct area) over (partition by assessment, model) as n_strata from production_surveys)
group by assessment, model, year, n_strata having count(distinct area) < n_strata;

with regions as (
    select assessment, catch.year, coalesce(areas.region, area) as region, sum(catch.catch_t) as catch_t
    from catch left join areas using (assessment, area) group by all
)
select 'complex_catch', complexes._line, 'region', region, 'has no rows in catch for ' || year || '.',
    'Check the region against the areas of that year''s catch.'
from complex_catch as complexes anti join regions using (assessment, year, region)
union all
select 'complex_catch', complexes._line, 'complex_catch_t', complexes.complex_catch_t,
    'is less than the species'' own catch, ' || coalesce(complexes.species_catch_t, regions.catch_t) || '.',
    'The complex includes the species.'
from complex_catch as complexes inner join regions using (assessment, year, region)
where coalesce(complexes.species_catch_t, regions.catch_t) > complexes.complex_catch_t;
