{# `groundfish build` leaves out the methods that no assessment uses. A model outside a method's folders therefore
   refers to that method's models only under `uses` or `used`. #}
{% macro uses(method) -%}
    {{ return(method not in var('skipped_methods', [])) }}
{%- endmacro %}


{% macro used(methods) -%}
    {{ return(methods | reject('in', var('skipped_methods', [])) | list) }}
{%- endmacro %}


{# The methods with a model int_<method>__fits, whose column `summary` is a FitSummary. #}
{% macro fitting_methods() -%}
    {{ return(used(['production', 'random_walk', 'age_structured', 'mark_recapture', 'cpue', 'distance'])) }}
{%- endmacro %}


{# The model's documented columns and no rows: the start of a union whose other parts may all be left out. #}
{% macro no_rows() -%}
    select
    {%- if execute %}
        {%- for column in model.columns.values() %}
        cast(null as {{ column.data_type }}) as "{{ column.name }}"{{ "," if not loop.last }}
        {%- endfor %}
    {%- else %} 1 as placeholder
    {%- endif %}
    where false
{%- endmacro %}
