-- The rows of marts.harvest_specs after a change to one assessment's inputs, with the base ABC and a note beside them.
create or replace temp macro what_if(assessment, change) as table
with run as materialized (
    select _what_if(CONNECTION, current_database(), assessment::varchar, change::varchar) as answer
)
select unnest(from_json(answer, '[{
    "assessment": "varchar", "component": "varchar", "year": "integer", "tier": "varchar", "biomass": "double",
    "f_ofl": "double", "max_f_abc": "double", "f_abc": "double", "ofl": "double", "max_abc": "double", "abc": "double",
    "unit": "varchar", "model": "varchar", "biomass_year": "integer", "natural_mortality": "double",
    "spawning_biomass": "double", "user_unit": "varchar", "abc_in_user_unit": "double", "is_total": "boolean",
    "base_abc": "double", "note": "varchar"
}]'), max_depth := 2)
from run;

-- The rows of marts.decision_tables for each projection of an assessment, under a list of catches in tonnes or of rates.
create or replace temp macro decision_table(assessment_key, catches_t := null, rates := null) as table
with run as materialized (
    select assessment, model, project_decisions(state, options, catches_t, rates) as outcomes
    -- The name rests on an argument, or DuckDB would look for the table as it creates the macro.
    from query_table(concat('intermediate.int_projection__inputs', left(assessment_key, 0)))
    where assessment = assessment_key
)
select assessment, model, unnest(if(n_runs > 0, outcomes, error(assessment_key || ' has no projection.')), max_depth := 2)
from (select count(*) as n_runs from run)
left join run on true;
