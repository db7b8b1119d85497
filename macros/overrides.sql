{# dbt prefers a package's macros to its own, for that package's nodes alone. So these hold wherever groundfish is
   built, and touch nothing of a project that installs it. #}

{% macro generate_database_name(custom_database_name, node) -%}
    {{ own_database() }}
{%- endmacro %}


{# A schema that the installing project sets for all of its nodes would reach ours too. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if project_name != 'groundfish' and node.resource_type in ('seed', 'model') -%}
        {{ 'raw' if node.resource_type == 'seed' else node.fqn[1] }}
    {%- else -%}
        {{ custom_schema_name or target.schema }}
    {%- endif -%}
{%- endmacro %}


{% macro generate_alias_name(custom_alias_name, node) -%}
    {{ custom_alias_name or node.name }}
{%- endmacro %}


{# dbt looks for a name in the installing project first, where it may mean something else. While dbt parses, this also
   tells it what must be built first. #}
{% macro ref(name) -%}
    {%- if not execute and model.resource_type == 'model' and not name.startswith(('stg_', 'int_')) -%}
        {%- if has_given_inputs() -%} {%- do builtins.ref('groundfish', 'int_inputs') -%} {%- endif -%}
    {%- endif -%}
    {%- if not execute and model.resource_type == 'model' and model.fqn[1] == 'staging' -%}
        {%- do source('schema', model.fqn[2]) -%}
    {%- endif -%}
    {{ return(builtins.ref('groundfish', name)) }}
{%- endmacro %}


{# Seeds load by column name, in their declared types. dbt's own loader copies by position and guesses types, which
   swaps reordered columns and turns the area 0610 into 610. Sorting makes sums the same whatever the rows' order.
   Where other inputs are given, int_inputs fills these tables, and a seed only declares its own. #}
{% macro create_csv_table(model, agate_table) %}
    {% if not has_given_inputs() %}
        {% call statement('load') %}
            create or replace table {{ this }} as
            select
                {% for column in model.columns.values() %}
                    cast("{{ column.name }}" as {{ column.data_type }}) as "{{ column.name }}"{{ "," if not loop.last }}
                {% endfor %}
            from {{ seed_as_text() }}
            order by all
        {% endcall %}
    {% endif %}
{% endmacro %}


{% macro reset_csv_table(model, full_refresh, old_relation, agate_table) %}
    {{ create_csv_table(model, agate_table) }}
{% endmacro %}


{% macro load_csv_rows(model, agate_table) %}{% endmacro %}


{# dbt only counts these rows. #}
{% macro load_agate_table() %}
    {{ return(run_query('select 1 from ' ~ ('range(0)' if has_given_inputs() else seed_as_text()))) }}
{% endmacro %}


{% macro seed_as_text() -%}
    read_csv(
        {{ as_text_literal(model.root_path ~ '/' ~ model.original_file_path) }},
        header = true, all_varchar = true, delim = ',', quote = '"', skip = 0
    )
{%- endmacro %}


{# A view that named its database would break when the file is renamed. In a package it must name it, or it could read
   the installing project's table of the same name. #}
{% macro get_create_view_as_sql(relation, sql) -%}
    create view {{ relation }} as
    {{ sql | replace('"' ~ relation.database ~ '".', '') if project_name == 'groundfish' else sql }}
{%- endmacro %}
