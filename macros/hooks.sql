{# The checks run while the hook compiles, which stops dbt at once: dbt's own flag for stopping after a failed hook
   crashes on exposures. #}
{% macro start_run() %}
    {% if execute and flags.WHICH in ('build', 'run', 'seed') and is_selected() %}
        {% set needed = 'load_inputs' if has_given_inputs() else 'check_seeds' %}
        {% if not run_query("select 1 from duckdb_functions() where function_name = '" ~ needed ~ "'") %}
            {% do refuse('its plugin is not loaded. Install the Python package beside dbt, with pip install "'
                ~ project_folder() ~ '", and add this to the target in profiles.yml: plugins: [{module: groundfish.plugin}]') %}
        {% endif %}
        {% if has_given_inputs() %}
            {% set mismatch = run_query('select version_mismatch(' ~ as_text_literal(project_folder()) ~ ')')[0][0] %}
            {% do refuse(mismatch) if mismatch %}
            {% do require_own_nodes() if project_name != 'groundfish' %}
        {% elif flags.WHICH != 'run' %}
            {% do run_query('select check_seeds(' ~ seeds_folder() ~ ')') %}
        {% endif %}
        create schema if not exists {{ run_schema() }};
        create table if not exists {{ run_schema() }}.facts (kind varchar, name varchar, value varchar);
        create table if not exists {{ run_schema() }}.models (schema_name varchar, name varchar primary key, compiled_sql varchar);
    {% endif %}
{% endmacro %}


{# Versions, checksums and each model's compiled SQL, from which `groundfish trace` works. #}
{% macro record_run(results) %}
    {% if execute and flags.WHICH in ('build', 'run') %}
        {% set built = results | selectattr('status', 'eq', 'success') | map(attribute='node')
            | selectattr('package_name', 'eq', 'groundfish') | selectattr('resource_type', 'eq', 'model') | list %}
        {% if built %}
            create or replace table {{ run_schema() }}.facts as
            select unnest(run_facts({{ "''" if has_given_inputs() else seeds_folder() }}), recursive := true)
            {% set inputs = has_given_inputs() and adapter.get_relation(own_database(), 'intermediate', 'int_inputs') %}
            {% if inputs %} union all from {{ inputs }} where kind = 'input_sha256' {% endif %};
            insert or replace into {{ run_schema() }}.models values
            {% for node in built %}
                ('{{ node.schema }}', '{{ node.alias }}', {{ as_text_literal(node.compiled_code) }}){{ ";" if loop.last else "," }}
            {% endfor %}
        {% endif %}
    {% endif %}
{% endmacro %}


{# Whether this run builds anything of groundfish's. #}
{% macro is_selected() -%}
    {%- for name in selected_resources if name.split('.')[1] == 'groundfish' -%} {{ return(true) }} {%- endfor -%}
    {{ return(false) }}
{%- endmacro %}


{% macro run_schema() -%}
    {{ adapter.quote(own_database()) }}.run
{%- endmacro %}


{% macro project_folder() -%}
    {{ graph.nodes['seed.groundfish.assessments'].root_path }}
{%- endmacro %}


{% macro seeds_folder() -%}
    {{ as_text_literal(project_folder() ~ '/seeds') }}
{%- endmacro %}


{% macro as_text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}
