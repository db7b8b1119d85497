-- The at-age table of each projection or forecast that is not fitted here: biology's latest year, with selectivity.
with settings as (
    select
        assessment,
        model,
        coalesce(max(settings.value) filter (settings.setting = 'gear'), 'fishery') as gear,
        max(settings.value) filter (settings.setting = 'natural_mortality') as natural_mortality
    from {{ ref('stg_models') }} as models
    left join {{ ref('stg_settings') }} as settings using (assessment, model)
    where models.method in ('projection', 'forecast')
    group by all
)

select
    biology.assessment,
    biology.model,
    biology.sex,
    biology.age,
    coalesce(settings.natural_mortality::double, biology.natural_mortality) as natural_mortality,
    biology.weight_kg,
    biology.fishery_weight_kg,
    biology.maturity,
    curves.selectivity
from {{ ref('int_biology') }} as biology
inner join settings using (assessment, model)
left join {{ ref('stg_selectivity_at_age') }} as curves
    on
        (biology.assessment, settings.gear, biology.age) = (curves.assessment, curves.gear, curves.age)
        and curves.sex in ('all', biology.sex)
qualify row_number() over (
    partition by biology.assessment, biology.model, biology.sex, biology.age
    order by biology.year desc nulls last, curves.sex desc
) = 1
