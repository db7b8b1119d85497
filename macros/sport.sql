{# A mean share's prediction variance, by the method that the settings choose. #}
{% macro mean_share_variance(shares, variances, settings) -%}
    case {{ settings }}.variance_method
        when 'bootstrap' then prediction_variance_bootstrap(
            {{ shares }}, {{ variances }}, {{ settings }}.bootstrap_draws, {{ settings }}.seed
        )
        else prediction_variance({{ shares }}, {{ variances }})
    end
{%- endmacro %}


{% macro holds_a_group() -%}
    (assessment, species_group) in (
        select (groups.assessment, groups.holder)
        from (select assessment, unnest([assemblage, part_of]) as holder from {{ ref('stg_sport_species') }}) as groups
        where groups.holder is not null
    )
{%- endmacro %}
