-- Tier 2 has no buffer for uncertainty, so the settings that size Tier 1's do nothing there.
select
    assessment,
    model,
    'no_effect' as code,
    false as is_serious,
    'settings: ' || settings.setting || ', ' || model as place,
    'The setting ' || settings.setting || ' has no effect on the limits of ' || model || ', which are in Tier 2.'
        as message
from {{ ref('stg_stock_recruit__settings') }}
inner join {{ ref('stg_settings') }} as settings using (assessment, model)
semi join (select assessment, model from {{ ref('stg_components') }} group by all having min(tier) = 2)
    using (assessment, model)
where settings.setting in ('ratio_sd', 'ratio_plus_group', 'biomass_cv', 'next_biomass_cv')
