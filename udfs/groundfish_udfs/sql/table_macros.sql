-- Smooths a table with the columns year, value and cv: one row a year.
create or replace temp macro smooth_table(name) as table
with fit as materialized (
    select smooth_survey(list({'year': year, 'value': value, 'cv': cv})) as fit from query_table(name)
)
select unnest(if(fit.converged, fit.series, error(fit.reason)), max_depth := 2), fit.sigma from fit;

-- Fits the production model to a table with the columns year, catch, survey and cv, the last two empty between surveys.
create or replace temp macro production_table(name, prior_mean_a := null) as table
with fit as materialized (
    select fit_production(
        list({'year': year, 'catch': catch}),
        list({'year': year, 'value': survey, 'cv': cv}) filter (survey is not null),
        {'prior_mean_a': prior_mean_a}
    ) as fit
    from query_table(name)
)
select unnest(if(fit.converged, fit.series, error(fit.reason)), max_depth := 2) from fit;

-- Fits von Bertalanffy growth to a table with the columns age and length: one row a parameter.
create or replace temp macro growth_table(name) as table
with fit as materialized (
    select fit_length_at_age(list(age), list(length)) as fit from query_table(name) where age + length is not null
)
select unnest(if(fit.converged, fit.parameters, error(fit.reason)), max_depth := 2) from fit;

-- Gives F35%, F40% and the biomass levels of a table with the columns age, natural_mortality, weight_kg, selectivity and maturity.
create or replace temp macro reference_points_table(name, mean_recruits := 1) as table
select unnest(reference_points(list({
    'age': age, 'natural_mortality': natural_mortality, 'weight_kg': weight_kg, 'selectivity': selectivity,
    'maturity': maturity
}), mean_recruits))
from query_table(name);

-- Estimates abundance from a table with the columns day, examined and recaptured, given the marks at large on day 0.
create or replace temp macro mark_recapture_table(name, marks, natural_mortality := 0) as table
with fit as materialized (
    select fit_mark_recapture(
        [{'marks': marks}],
        list({'day': day, 'examined': examined, 'recaptured': recaptured}),
        {'natural_mortality': natural_mortality}
    ) as fit
    from query_table(name)
)
select fit.estimate, fit.se, fit.lower, fit.upper, fit.reason from fit;
