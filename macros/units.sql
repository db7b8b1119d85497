{% macro tonnes_per_lb() -%}
    0.00045359237::double
{%- endmacro %}


{# Tonnes in one kg or lb, and 1 for any other unit. #}
{% macro tonnes_per(unit) -%}
    case {{ unit }} when 'kg' then 0.001 when 'lb' then {{ tonnes_per_lb() }} else 1 end
{%- endmacro %}
