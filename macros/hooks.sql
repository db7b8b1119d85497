{# The check runs while the hook compiles, which stops dbt at once: dbt's own flag for stopping after a failed hook
   crashes on exposures. #}
{% macro check_seeds() %}
    {% if execute and flags.WHICH in ('build', 'seed') %}
        {% do run_query('select check_seeds(' ~ seeds_folder() ~ ')') %}
    {% endif %}
{% endmacro %}


{# Versions, checksums and each model's compiled SQL, from which `groundfish trace` works. #}
{% macro record_run(results) %}
    {% if execute and flags.WHICH in ('build', 'run') %}
        create schema if not exists run;
        create or replace table run.facts as
        select unnest(run_facts({{ seeds_folder() }}), recursive := true);
        create table if not exists run.models (schema_name varchar, name varchar primary key, compiled_sql varchar);
        {% for result in results if result.node.resource_type == 'model' and result.status == 'success' %}
            {{ "insert or replace into run.models values" if loop.first }}
            ('{{ result.node.schema }}', '{{ result.node.alias }}', {{ as_text_literal(result.node.compiled_code) }}){{ ";" if loop.last else "," }}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro seeds_folder() -%}
    {{ as_text_literal(graph.nodes['seed.groundfish.assessments'].root_path ~ '/seeds') if execute }}
{%- endmacro %}


{% macro as_text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}
