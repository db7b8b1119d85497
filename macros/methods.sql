{# The methods with a model int_<method>__fits, whose column `summary` is a FitSummary. #}
{% macro fitting_methods() -%}
    {{ return([
        'production', 'random_walk', 'age_structured', 'mark_recapture', 'cpue', 'distance', 'stock_recruit', 'age_readers'
    ]) }}
{%- endmacro %}


{# The verdict of each of these methods' fits. #}
{% macro verdicts_of(methods) -%}
    {% for method in methods %}
        select
            assessment, model, area, summary.converged, summary.reason, summary.objective, summary.max_gradient,
            summary.n_parameters
        from {{ ref('int_' ~ method ~ '__fits') }}
        {{ "union all" if not loop.last }}
    {% endfor %}
{%- endmacro %}
