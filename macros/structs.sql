{# A struct of a table's columns, under their own names. #}
{% macro fields(table, names) -%}
    struct_pack({% for name in names %}"{{ name }}" := {{ table }}."{{ name }}"{{ ", " if not loop.last }}{% endfor %})
{%- endmacro %}


{# A UDF's optional last argument, which puts the assessment and model in its error messages. #}
{% macro label(table) -%}
    struct_pack(label := {{ table }}.assessment || ', model ' || {{ table }}.model)
{%- endmacro %}


{# The elements of a list of structs, as rows beside the keys. #}
{% macro unpack(table, list, keys='assessment, model') -%}
    (select {{ keys }}, unnest({{ list }}, max_depth := 2) from {{ table }})
{%- endmacro %}
