{% macro tonnes_per_lb() -%}
    0.00045359237::double
{%- endmacro %}
