{# An input table with the defaults of seeds/schema/ filled in. #}
{% macro with_defaults(table) -%}
    select
    {%- if execute %}
        {%- for column in graph.nodes['seed.groundfish.' ~ table].columns.values() %}
        {{ or_default('"' ~ column.name ~ '"', column) }} as "{{ column.name }}"{{ "," if not loop.last }}
        {%- endfor %}
    {%- else %} *
    {%- endif %}
    from {{ ref(table) }}
{%- endmacro %}


{# One row per model of the method, and one typed column for each setting that seeds/schema/ declares. It is a table,
   since many models read it. #}
{% macro settings_of(method) -%}
    {{ config(materialized='table') }}
    select
        models.assessment,
        models.model
        {%- if execute %}
        {%- for column in model.columns.values() %},
        {{ or_default("cast(max(settings.value) filter (settings.setting = '" ~ column.name ~ "') as " ~ column.data_type ~ ")", column) }} as "{{ column.name }}"
        {%- endfor %}
        {%- endif %}
    from {{ ref('stg_models') }} as models
    left join {{ ref('stg_settings') }} as settings
        on models.assessment = settings.assessment and models.model = settings.model
    where models.method in ('{{ ((model.config.meta.get("extends") if execute else none) or [method]) | join("', '") }}')
    group by all
{%- endmacro %}


{# The names that seeds/schema/ declares for a table, or for a method's settings, less its keys: all but those named,
   or those marked as passed_to a function. They are the fields of a UDF's struct, so that a new field is written in
   the schema and in the dataclass alone. #}
{% macro declared(name, but=[], passed_to=none) -%}
    {%- if not execute -%} {{ return(['placeholder']) }} {%- endif -%}
    {%- set node = graph.nodes.get('seed.groundfish.' ~ name) or graph.nodes['model.groundfish.stg_' ~ name ~ '__settings'] -%}
    {%- set columns = node.columns.values() | rejectattr('name', 'in', ['assessment', 'model'] + but) -%}
    {%- if passed_to -%}
        {%- set columns = columns | selectattr('config.meta.passed_to', 'eq', passed_to) -%}
    {%- endif -%}
    {{ return(columns | map(attribute='name') | list) }}
{%- endmacro %}


{% macro or_default(value, column) -%}
    {%- set default = column.config.meta.get('default') -%}
    {%- if default is none -%} {{ value }} {%- else -%} coalesce({{ value }}, cast('{{ default }}' as {{ column.data_type }})) {%- endif -%}
{%- endmacro %}
