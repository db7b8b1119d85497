select 'biology_at_age', min(_line), 'sex', 'all', 'stands beside rows by sex for ' || assessment || '.', 'Give every row a sex, or none.'
from biology_at_age as pooled semi join (from biology_at_age where sex != 'all') using (assessment)
where sex = 'all' group by assessment;

select 'composition_samples', _line, 'year', year, 'has no ' || kind || ' composition of ' || gear || ' in compositions.',
    'Add the composition, or remove this row.'
from composition_samples
anti join (from compositions where value > 0) using (assessment, gear, area, kind, sex, year)
where sample_size > 0;

select 'models', models._line, 'model', models.model,
    'has the ' || named.setting || ' ' || named.value || ', and ' || models.assessment || ' has no ' || named.wanted || ' model of that name.',
    'Add that model, or correct the setting.'
from (
    select *, case setting
        when 'life_history_model' then 'life_history' when 'source_model' then 'age_structured'
        when 'abundance_model' then 'mark_recapture' when 'density_model' then 'random_walk'
        when 'age_readers_model' then 'age_readers'
    end as wanted
    from model_settings
) as named
inner join models using (assessment, model)
anti join models as others on (named.assessment, named.value, named.wanted) = (others.assessment, others.model, replace(others.method, 'traits', 'life_history'))
where named.wanted is not null;

-- Projections and forecasts that are not fitted here need a whole at-age table.
create table given_schedules as
select models.assessment, models.model, models.method,
    coalesce(max(s.value) filter (s.setting = 'gear'), 'fishery') as gear,
    bool_or(s.setting = 'natural_mortality') is true as has_mortality
from models left join model_settings as s using (assessment, model)
where models.method in ('projection', 'forecast', 'stock_recruit')
group by all
having bool_or(s.setting in ('source_model', 'life_history_model')) is not true;

with wanted as (
    select assessment, sex, unnest(range(min(min(age)) over stock, max(max(age)) over stock + 1)) as age
    from biology_at_age semi join given_schedules using (assessment) where age between 0 and 250
    group by assessment, sex window stock as (partition by assessment)
),
latest as (
    select biology.* from biology_at_age as biology
    inner join (select assessment, max(year) as year from (from catch_years union all select assessment, year from assessments) group by all) as last using (assessment)
    qualify row_number() over (partition by assessment, sex, age order by coalesce(biology.year, last.year - 0.5) desc) = 1
)
select lack.input, null, lack.name, null,
    'has no value for ' || assessment || ' at age ' || some_years(list(distinct wanted.age)) || ' (sex ' || wanted.sex || '), which model ' || model || ' needs.',
    'Add it for every age.', assessment
from wanted
inner join given_schedules as models using (assessment)
left join latest using (assessment, sex, age),
(
    values
    ('biology_at_age', 'weight_kg', latest._line is null),
    ('biology_at_age', 'maturity', latest._line is not null and latest.maturity is null and wanted.sex != 'male'),
    ('biology_at_age', 'natural_mortality', latest._line is not null and latest.natural_mortality is null and not models.has_mortality),
    ('selectivity_at_age', 'selectivity', not exists (
        from selectivity_at_age as s
        where (s.assessment, s.gear, s.age) = (wanted.assessment, models.gear, wanted.age) and s.sex in ('all', wanted.sex)
    ) and not exists (
        from fleet_shares as f inner join projection_settings as p using (assessment)
        where (f.assessment, p.model) = (wanted.assessment, models.model)
    ))
) as lack (input, name, is_lacking)
where lack.is_lacking
group by lack.input, lack.name, assessment, wanted.sex, model;

select 'biology_at_age', null, null, null, 'has no rows for ' || assessment || ', whose model ' || model || ' needs them.',
    'Add weight_kg and maturity for every age.', assessment
from given_schedules anti join biology_at_age using (assessment);

select 'composition_samples', _line, 'last_bin', last_bin, 'is not above first_bin, ' || first_bin || '.', 'Swap or correct them.'
from composition_samples where last_bin <= first_bin;

select 'biology_at_age', _line, name, kg, 'is no weight for a fish of age ' || age || '.', 'Give its weight. Only the youngest ages may have 0.'
from (unpivot (select _line, assessment, sex, year, age, weight_kg, fishery_weight_kg from biology_at_age) on weight_kg, fishery_weight_kg into name name value kg)
qualify kg = 0 and age > coalesce(min(age) filter (kg > 0) over (partition by assessment, sex, year, name), -1);

select 'sampling_effort', _line, 'hauls', hauls, 'is more than the ' || fish || ' fish that came from them.', 'They may be swapped.'
from sampling_effort where hauls > fish;

select 'sampling_effort', whole._line, 'fish', whole.fish, 'is less than the sum of its areas, ' || sum(parts.fish) || '.',
    'Correct one, or remove the total.'
from (from sampling_effort where area = 'total') as whole
inner join (from sampling_effort where area != 'total') as parts using (assessment, gear, kind, year)
group by whole._line, whole.fish having sum(parts.fish) > whole.fish;
