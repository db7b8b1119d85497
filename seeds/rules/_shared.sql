-- Rules that span rows or tables. Each query selects faults: table, line, column, value, problem, remedy,
-- and, where there is no line, the assessment.
-- The tables are typed, with defaults filled in, and <method>_settings has one row per model.

-- Every index that the build will hold, given or computed.
create table known_surveys as
select distinct assessment, survey, if(unit in ('kg', 'lb'), 't', unit) as unit from survey_indices
union select assessment, model, 'fish' from mark_recapture_settings
union select assessment, model, 'fish_per_hook' from setline_settings
union select assessment, coalesce(survey, model), 'fish_per_km2' from distance_settings
union select assessment, model, if(catch_unit = 'fish' and weight_gear is null, 'fish_per_hook', 'lb_per_hook') from cpue_settings;

-- Every year in which the build will hold a catch.
create table catch_years as
select assessment, year from catch
union
select assessment, year from catch_totals
union
select links.assessment, estimated.year
from sport_catch as links
inner join (select assessment, year from sport_logbook union select assessment, year from sport_estimates) as estimated
    on links.source_assessment = estimated.assessment;

create macro surveys_of(owner) as (
    select coalesce('It has: ' || string_agg(distinct survey, ', ' order by survey) || '.', 'Add one to survey_indices.')
    from known_surveys where assessment = owner
);

create macro some_years(years) as
array_to_string(list_sort(years)[:8], ', ') || if(len(years) > 8, ' and ' || (len(years) - 8) || ' more', '');

-- The survey that each model reads: the one named, or the assessment's only one.
create table model_surveys as
with named as (
    select assessment, model, _line, survey, area_survey as other, ['t'] as units from production_settings
    union all
    select assessment, model, _line, survey, second_survey, null from random_walk_settings
    union all
    select assessment, model, _line, survey, null, ['fish_per_km2'] from habitat_biomass_settings
    where density_model is null
)
select named.* exclude (survey), named.survey as named, known.survey, known.unit
from named
left join known_surveys as known
    on named.assessment = known.assessment and if(
        named.survey is null, known.survey is distinct from named.other, known.survey = named.survey
    );

create table known_compositions as
select distinct assessment, gear from compositions
union
select assessment, records.gear from fish_records as records semi join (from life_history_settings where use_compositions) using (assessment)
union
select assessment, gear from length_frequencies semi join (from age_length_key_settings where use_compositions) using (assessment);

create table computed_fleets as
select distinct assessment, fleet from sport_catch
union
select assessment, unnest(['recreational', 'subsistence']) from removals_settings where count_as_catch;
