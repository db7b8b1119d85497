with components as (
    select
        components.*,
        limits.biomass,
        limits.max_f_abc,
        components.tier <= 3 and coalesce(models.method, '') not in ('projection', 'stock_recruit') as is_unprojected,
        coalesce(
            curves.spawning_biomass_t / curves.b_msy_t,
            components.spawning_biomass_t / components.reference_biomass_t / if(components.tier = 3, 0.35 / 0.4, 1)
        ) as share_of_b_msy,
        curves.model is not null as has_curve,
        curves.is_ratio_sd_given,
        (
            select arg_max(past.biomass_t, past.year)
            from {{ ref('stg_past_limits') }} as past
            where past.assessment = components.assessment
        ) as past_biomass_t,
        (
            select count(*) = 1 from {{ ref('stg_components') }} as others
            where others.assessment = components.assessment and others.option = components.option
        ) as is_alone
    from {{ ref('stg_components') }} as components
    inner join {{ ref('int_harvest__components') }} as limits using (assessment, option, component)
    left join {{ ref('stg_models') }} as models
        on components.assessment = models.assessment and components.model = models.model
    left join {{ ref('msy_reference_points') }} as curves
        on components.assessment = curves.assessment and components.model = curves.model
    where components.tier <= 3 or components.f_abc is not null
    qualify limits.year = min(limits.year) over (partition by limits.assessment, option, component)
)

select
    assessment,
    model,
    found.code,
    found.is_serious and option = 'recommended' as is_serious,
    'components: ' || concat_ws(', ', nullif(option, 'recommended'), component) as place,
    found.message
from components, (
    values
    (
        f_abc > max_f_abc, 'rate_capped', false,
        'The f_abc of ' || component || ' is above the most that its tier allows, so that maximum applies.'
    ),
    (
        is_unprojected and not biomass_is_exploitable, 'biomass_not_exploitable', true,
        'The Tier ' || tier || ' rate of ' || component
        || ' multiplies its whole biomass, which is too much unless all of it'
        || ' is selected. Use a projection, or give the exploitable biomass and set biomass_is_exploitable.'
    ),
    (
        is_unprojected and spawning_biomass_t > biomass * if(biomass_is_exploitable, 3, 1), 'part_above_whole', true,
        'The spawning_biomass_t of ' || component || ' is above its biomass, ' || {{ shown('biomass') }} || ' t.'
    ),
    (
        is_unprojected and (share_of_b_msy not between 0.02 and 12 or spawning_biomass_t < biomass / 200),
        'stock_out_of_scale', true,
        'The biomass, spawning_biomass_t and reference_biomass_t of ' || component
        || ' are out of scale. Check their units.'
    ),
    (
        exploitable_biomass is not null and is_alone and biomass / past_biomass_t not between 2 / 3 and 1.5,
        'stock_out_of_scale', true,
        'The exploitable_biomass of ' || component || ' is ' || {{ shown('biomass') }} || ' t, and the last biomass in'
        || ' past_limits is ' || {{ shown('past_biomass_t') }} || ' t. Check it and its biomass_unit.'
    ),
    (
        (is_unprojected or has_curve) and share_of_b_msy between 0.5 and 1, 'status_untested', false,
        'The spawning biomass of ' || component
        || ' is below B_MSY and above half of it. It is counted as not overfished,'
        || ' though only a projection could test whether it rebuilds in ten years.'
    ),
    (
        tier = 1 and not is_ratio_sd_given, 'uncertainty_understated', false,
        'The spread of the yield ratio of ' || component || ' leaves out the error in spawners, recruits, M and'
        || ' selectivity, so the ABC is too high. Give the setting ratio_sd from the assessment model.'
    )
) as found (is_found, code, is_serious, message)
where found.is_found
