{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}


{# Seeds load by column name, in their declared types. dbt's own loader copies by position and guesses types, which
   swaps reordered columns and turns the area 0610 into 610. Sorting makes sums the same whatever the rows' order. #}
{% materialization seed, adapter='duckdb' %}
    {% call statement('main') %}
        create or replace table {{ this }} as
        select
            {% for column in model.columns.values() %}
                cast("{{ column.name }}" as {{ column.data_type }}) as "{{ column.name }}"{{ "," if not loop.last }}
            {% endfor %}
        from read_csv(
            {{ as_text_literal(model.root_path ~ '/' ~ model.original_file_path) }},
            header = true, all_varchar = true, delim = ',', quote = '"', skip = 0
        )
        order by all
    {% endcall %}
    {% do store_result('agate_table', response='OK', agate_table=none) %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}


{# A view that named its database would break when the file is renamed. #}
{% materialization view, adapter='duckdb' %}
    {% call statement('main') %}
        create or replace view {{ this }} as {{ compiled_code | replace('"' ~ this.database ~ '".', '') }}
    {% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}
