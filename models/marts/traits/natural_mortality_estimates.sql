{% for estimator, call, needs in [
    ('alverson_carney', 'alverson_carney_mortality(max_age, growth_k, peak_age_share)', ['max_age', 'growth_k']),
    ('then_max_age', 'then_max_age_mortality(max_age)', ['max_age']),
    ('then_growth', 'then_growth_mortality(growth_k, l_inf_cm)', ['growth_k', 'l_inf_cm']),
    ('hoenig_fish', 'hoenig_mortality(max_age)', ['max_age']),
    ('hoenig_all_taxa', 'hoenig_mortality(max_age, 1.44, -0.982)', ['max_age'])
] %}
    select
        assessment,
        model,
        gear,
        area,
        sex,
        '{{ estimator }}' as estimator,
        {{ call }} as natural_mortality,
        max_age,
        growth_k,
        l_inf_cm
    from {{ ref('int_traits__groups') }}
    where {{ needs | join(' is not null and ') }} is not null
    {{ "union all" if not loop.last }}
{% endfor %}
order by all
