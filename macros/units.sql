{% macro tonnes_per_lb() -%}
    0.00045359237::double
{%- endmacro %}


{# Tonnes in one kg or lb, and 1 for any other unit. #}
{% macro tonnes_per(unit) -%}
    case {{ unit }} when 'kg' then 0.001 when 'lb' then {{ tonnes_per_lb() }} else 1 end
{%- endmacro %}


{# The unit of a parameter or quantity, by its name. The first pattern that fits the name, less its brackets, holds. #}
{% macro unit_of(name) -%}
    case
    {%- for pattern, unit in [
        ('(.*_)?(cv|share|share_of_total|discard_rate)|proportion_at_age_.*', 'none'),
        ('(.*_)?log_.*|.*_deviation|mortality_step|node|tweedie_logit|maturity_intercept|scale_slope', 'log'),
        ('sigma.*|(extra|residual)_sd|reader_sd_slope|tweedie_power|edf|cosine|hermite|polynomial|.*_length_b', 'none'),
        ('nll|objective|aic|bic|rmse|sdnr|mean_.*_size|n_parameters|n_data', 'none'),
        ('(.*_)?(m|z)_.*', 'per_year'),
        ('q', 'index_per_stock_unit'),
        ('.*_lb', 'lb'),
        ('k|.*_t|(.*_)?(biomass|catch|removals)(_lower|_upper|_se|_for_limits)?|ofl|abc|max_abc|tac', 't'),
        ('yield_scenario_.*|recreational_.*', 't'),
        ('density.*', 'fish_per_km2'),
        ('(second_)?index.*', 'index'),
        ('.*_variance', 'fish_squared'),
        ('(mean_)?(abundance|recruit|initial).*|.*_(harvest|release|fish)|chapman_estimate|marks_available', 'fish'),
        ('[ad]50|reader_sd_intercept|.*_t0|.*_at_age_m50', 'years'),
        ('.*_l_inf|.*_at_length_m50', 'cm'),
        ('.*_w_inf', 'kg'),
        ('.*_at_length_slope', 'per_cm'),
        ('alpha', 'fish_per_t'),
        ('beta', 'per_t'),
        ('a|descent|f[0-9]*(_rate)?|(max_)?f_(abc|ofl)|mean_f|.*_mortality.*|.*_k|(.*_)?slope', 'per_year')
    ] %}
        when regexp_full_match(split_part({{ name }}, '[', 1), '{{ pattern }}') then '{{ unit }}'
    {%- endfor %}
    end
{%- endmacro %}
