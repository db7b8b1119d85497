-- Each macro adds the optional columns that its table lacks, and refuses a table that mixes several series.
create or replace temp macro _one_series(name) as table
with given as (
    from query_table(name)
    union all by name
    select null as assessment, null as survey, null as unit, null as area, null as sex, null as fishery_weight_kg,
        null as catch, null as other_removed
    where false
)
from given
where (select if(count(distinct (assessment, unit)) > 1, error(name || ' holds several assessments or units. Keep one.'), true) from given);

-- Smooths a table with the columns year, value and cv, and each area apart if it has the column area: one row per year and area.
create or replace temp macro smooth_table(name) as table
with fit as materialized (
    select coalesce(area::varchar, 'total') as area, smooth_survey(list({'year': year, 'value': value, 'cv': cv})) as fit
    from _one_series(name)
    group by area
    having if(count(distinct survey) > 1, error(name || ' holds several surveys. Keep one.'), true)
)
from (select unnest(if(fit.converged, fit.series, error(area || ': ' || fit.reason)), max_depth := 2), fit.sigma, area from fit)
order by area, year;

-- Fits the production model to a table with the columns year, catch, survey and cv, the last two empty between surveys.
create or replace temp macro production_table(name, prior_mean_a := null) as table
with fit as materialized (
    select fit_production(
        list({'year': year, 'catch': catch}),
        list({'year': year, 'value': survey, 'cv': cv}) filter (survey is not null),
        {'prior_mean_a': prior_mean_a}
    ) as fit
    from _one_series(name)
)
select unnest(if(fit.converged, fit.series, error(fit.reason)), max_depth := 2) from fit;

-- Fits von Bertalanffy growth to a table with the columns age and length: one row a parameter.
create or replace temp macro growth_table(name) as table
with fit as materialized (
    select fit_length_at_age(list(age), list(length)) as fit from query_table(name) where age + length is not null
)
select unnest(if(fit.converged, fit.parameters, error(fit.reason)), max_depth := 2) from fit;

-- Gives F35%, F40% and the biomass levels of a table with the columns age, natural_mortality, weight_kg, selectivity and maturity, and perhaps sex and fishery_weight_kg.
create or replace temp macro reference_points_table(name, mean_recruits := 1) as table
select unnest(reference_points(list({
    'age': age, 'natural_mortality': natural_mortality, 'weight_kg': weight_kg, 'selectivity': selectivity,
    'maturity': maturity, 'sex': sex, 'fishery_weight_kg': fishery_weight_kg
}), mean_recruits))
from _one_series(name);

-- Estimates abundance from a table with the columns day, examined and recaptured, and perhaps catch and other_removed, given the marks at large on day 0.
create or replace temp macro mark_recapture_table(name, marks, natural_mortality := 0) as table
with fit as materialized (
    select fit_mark_recapture(
        [{'marks': marks}],
        list({'day': day, 'examined': examined, 'recaptured': recaptured, 'catch': catch, 'other_removed': other_removed}),
        {'natural_mortality': natural_mortality}
    ) as fit
    from _one_series(name)
)
select fit.estimate, fit.se, fit.lower, fit.upper, fit.reason from fit;
