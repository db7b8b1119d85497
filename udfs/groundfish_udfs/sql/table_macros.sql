-- The comment above a macro is its entry in the manual. A setting that is null takes the function's default.
-- A column is written as t.column wherever a setting has the same name.

-- Adds the optional columns that a table lacks.
create or replace temp macro _with_all_columns(name) as table
from query_table(name)
union all by name
select null as assessment, null as survey, null as unit, null as area, null as sex, null as fishery_weight_kg,
    null as catch, null as other_removed
where false;

create or replace temp macro _one_series(name) as table
with given as (from _with_all_columns(name))
from given
where (select if(count(distinct (assessment, unit)) > 1, error(name || ' holds several assessments or units. Keep one.'), true) from given);

-- Smooths a table with the columns year, value and cv, and perhaps area and survey: one row per year and area.
-- It takes the [settings of random_walk](inputs.md#settings-of-random_walk), but not apportion_by. Each area is fitted
-- apart, over its own years, unless the areas share a parameter: a shared process_error, extra_cv, tweedie zeros or
-- a second_survey. The second survey's rows are in the same table, by the same areas or with none.
create or replace temp macro smooth_table(
    name, survey := null, first_year := null, last_year := null, process_error := null, zeros := null,
    zero_value := null, zero_cv := null, extra_cv := null, extra_cv_form := null, second_survey := null,
    second_extra_cv := null, catchability := null, second_weight := null
) as table
with given as (
    select
        {'year': year, 'value': value, 'cv': cv, 'area': coalesce(area::varchar, 'total')} as point,
        assessment,
        unit,
        t.survey::varchar as source,
        coalesce(t.survey::varchar = second_survey, false) as is_second,
        if(survey is null, coalesce(t.survey::varchar != second_survey, true), t.survey::varchar = survey) as is_first
    from _with_all_columns(name) as t
),
checked as (
    select case
        when count(distinct assessment) > 1 or count(distinct unit) filter (is_first) > 1 or count(distinct unit) filter (is_second) > 1
            then error(name || ' holds several assessments or units. Keep one.')
        when count(distinct source) filter (is_first) > 1
            then error(name || ' holds several surveys. Keep one, or choose one with survey := ''its name''.')
        when survey = second_survey then error('survey and second_survey are both ' || survey || '. Name two surveys.')
        when count(*) filter (is_first) = 0
            then error(name || ' has no rows' || coalesce(' whose survey is ' || survey, ' to smooth') || '. Check the name.')
        when second_survey is not null and not bool_or(is_second)
            then error(name || ' has no rows whose survey is ' || second_survey || '. Check the name.')
        when second_survey is null and (second_extra_cv or catchability is not null or second_weight is not null)
            then error('second_extra_cv, catchability and second_weight need second_survey. Name it, or leave them out.')
        else list({'point': point, 'is_second': is_second}) filter (is_first or is_second)
    end as points
    from given
),
fit as materialized (
    select
        if(process_error = 'shared' or extra_cv or zeros = 'tweedie' or second_survey is not null, name, p.point.area) as place,
        list(p.point.area) filter (not p.is_second) as areas,
        fit_random_walk(
            list(p.point) filter (not p.is_second),
            {
                'first_year': first_year, 'last_year': last_year, 'process_error': process_error, 'zeros': zeros,
                'zero_value': zero_value, 'zero_cv': zero_cv, 'extra_cv': extra_cv, 'extra_cv_form': extra_cv_form,
                'second_extra_cv': second_extra_cv, 'catchability': catchability, 'second_weight': second_weight
            },
            second_index := list(p.point) filter (p.is_second)
        ) as fit
    from (select unnest(points) as p from checked)
    group by place
)
select
    s.year, s.estimate, s.se / s.estimate as sd_log, s.lower, s.upper,
    [p.estimate for p in parameters if p.parameter in ('sigma[' || s.area || ']', 'sigma[total]')][1] as sigma,
    s.area
from (select unnest(if(fit.converged, fit.series, error(place || ': ' || fit.reason))) as s, fit.parameters, areas from fit)
where s.quantity = 'biomass' and list_contains(areas, s.area)
order by s.area, s.year;

-- Fits the production model to a table with the columns year, catch, survey and cv, the last two empty between surveys.
-- It takes these [settings of production](inputs.md#settings-of-production); the others choose among input tables.
-- With no first_year the model starts at the table's first row, where a build starts at the first survey.
create or replace temp macro production_table(
    name, prior_mean_a := null, prior_cv_a := null, catchability := null, process_sd := null, catch_cv := null,
    first_year := null, last_year := null
) as table
with fit as materialized (
    select fit_production(
        coalesce(
            list({
                'year': year,
                'catch': catch,
                'log_variance': if(catch_cv is null, null, catch_log_variance([], catch_cv, 1, {'label': 'catch_cv'}))
            }),
            error(name || ' has no rows to fit. Check first_year and last_year.')
        ),
        list({'year': year, 'value': survey, 'cv': cv}) filter (survey is not null),
        {'prior_mean_a': prior_mean_a, 'prior_cv_a': prior_cv_a, 'catchability': catchability, 'process_sd': process_sd}
    ) as fit
    from _one_series(name)
    where coalesce(year >= first_year, true) and coalesce(year <= last_year, true)
)
select unnest(if(fit.converged, fit.series, error(fit.reason)), max_depth := 2) from fit;

-- Fits von Bertalanffy growth to a table with the columns age and length: one row per parameter and group.
-- It takes errors and t0 as [fit_length_at_age](#fit_length_at_age) does, and these
-- [settings of life_history](inputs.md#settings-of-life_history), which read the columns gear, area, sex and year.
-- Unlike a build, it pools sexes and gears unless by_sex or by_gear is true.
create or replace temp macro growth_table(
    name, errors := null, t0 := null, by_sex := false, by_gear := false, by_area := false, by_year := false,
    gear := null, first_year := null, last_year := null
) as table
with given as (
    from query_table(name)
    union all by name
    select null as gear, null as area, null as sex, null as year where false
),
checked as (
    select case
        when by_sex and count(sex) = 0 then error(name || ' has no column sex with values, and by_sex needs it.')
        when by_area and count(area) = 0 then error(name || ' has no column area with values, and by_area needs it.')
        when (by_gear or gear is not null) and count(t.gear) = 0
            then error(name || ' has no column gear with values, and gear and by_gear need it.')
        when (by_year or coalesce(first_year, last_year) is not null) and count(year) < count(*)
            then error(name || ' has fish with no year, and by_year, first_year and last_year need it. Filter them out.')
        else coalesce(
            list({
                'own_gear': if(by_gear, t.gear::varchar, 'all'), 'area': if(by_area, area::varchar, 'total'),
                'sex': if(by_sex, sex::varchar, 'all'), 'year': if(by_year, year::integer, null), 'age': age, 'length': length
            }) filter (
                (gear is null or t.gear::varchar = gear) and (by_sex is not true or sex::varchar != 'all')
                and coalesce(year >= first_year, true) and coalesce(year <= last_year, true)
            ),
            error(name || ' has no fish with an age and a length. Check gear, first_year, last_year and by_sex.')
        )
    end as fish
    from given as t
    where age + length is not null
),
fit as materialized (
    select own_gear, area, sex, fitted_year, fit_length_at_age(list(age), list(length), settings := {'errors': errors, 't0': t0}) as fit
    from (select *, unnest(if(by_year, [null, year], [null])) as fitted_year from (select unnest(fish, max_depth := 2) from checked))
    group by own_gear, area, sex, fitted_year
)
select
    unnest(if(fit.converged, fit.parameters, error(concat_ws(' ', nullif(own_gear, 'all'), nullif(area, 'total'), nullif(sex, 'all'), fitted_year, 'growth:', fit.reason))), max_depth := 2),
    own_gear as gear, area, sex, fitted_year as year
from (from fit order by own_gear, area, sex, fitted_year nulls first);

-- Gives F35%, F40% and the biomass levels of a table with the columns age, natural_mortality, weight_kg, selectivity
-- and maturity, and perhaps sex and fishery_weight_kg. It takes mean_recruits and plus_group as
-- [reference_points](#reference_points) does, and these [settings of projection](inputs.md#settings-of-projection).
-- The setting natural_mortality replaces the column, and b100_t replaces mean_recruits.
create or replace temp macro reference_points_table(
    name, mean_recruits := 1, spawning_time := null, plus_group := null, natural_mortality := null, b100_t := null
) as table
with fit as materialized (
    select reference_points(
        list({
            'age': age, 'natural_mortality': coalesce(natural_mortality, t.natural_mortality), 'weight_kg': weight_kg,
            'selectivity': selectivity, 'maturity': maturity, 'sex': sex, 'fishery_weight_kg': fishery_weight_kg
        }),
        mean_recruits,
        {'spawning_time': spawning_time, 'plus_group': plus_group}
    ) as points
    from (from _one_series(name) union all by name select null as natural_mortality where false) as t
)
select points.f35, points.f40, b100 as b100_t, 0.4 * b100 as b40_t, 0.35 * b100 as b35_t
from (
    select points, case
        when b100_t is null then points.b100_t
        when mean_recruits != 1 then error('mean_recruits and b100_t both set the biomass levels. Give one.')
        when b100_t > 0 and isfinite(b100_t::double) then b100_t
        else error('b100_t is ' || b100_t || '. Give tonnes above 0.')
    end as b100
    from fit
);

-- Estimates abundance from a table with the columns day, examined and recaptured, and perhaps catch and other_removed,
-- given the marks at large on day 0. It takes the [settings of mark_recapture](inputs.md#settings-of-mark_recapture).
create or replace temp macro mark_recapture_table(
    name, marks, natural_mortality := 0, form := null, accuracy := null, confidence := null
) as table
with fit as materialized (
    select fit_mark_recapture(
        [{'marks': marks}],
        list({'day': day, 'examined': examined, 'recaptured': recaptured, 'catch': catch, 'other_removed': other_removed}),
        {'natural_mortality': natural_mortality, 'form': form, 'accuracy': accuracy, 'confidence': confidence}
    ) as fit
    from _one_series(name)
)
select fit.estimate, fit.se, fit.lower, fit.upper, fit.reason from fit;
