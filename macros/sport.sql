{# A mean share's prediction variance, by the method that the settings choose. #}
{% macro mean_share_variance(shares, variances, settings) -%}
    case {{ settings }}.variance_method
        when 'bootstrap' then prediction_variance_bootstrap(
            {{ shares }}, {{ variances }}, {{ settings }}.bootstrap_draws, {{ settings }}.seed
        )
        else prediction_variance({{ shares }}, {{ variances }})
    end
{%- endmacro %}
