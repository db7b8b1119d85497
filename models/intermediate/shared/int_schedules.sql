-- The at-age table of each projection or forecast that is not fitted here: biology with selectivity. A row with
-- no year serves unless the last year has its own; with neither, the latest does.
with settings as (
    select
        assessment,
        model,
        coalesce(max(settings.value) filter (settings.setting = 'gear'), 'fishery') as gear,
        max(settings.value) filter (settings.setting = 'natural_mortality') as natural_mortality
    from {{ ref('stg_models') }} as models
    left join {{ ref('stg_settings') }} as settings using (assessment, model)
    where models.method in ('projection', 'forecast', 'stock_recruit')
    group by all
)

select
    biology.assessment,
    biology.model,
    biology.sex,
    biology.age,
    biology.year as biology_year,
    coalesce(settings.natural_mortality::double, biology.natural_mortality) as natural_mortality,
    biology.weight_kg,
    biology.fishery_weight_kg,
    biology.maturity,
    curves.selectivity
from {{ ref('int_biology') }} as biology
inner join settings using (assessment, model)
inner join {{ ref('int_years') }} as years using (assessment)
left join {{ ref('stg_selectivity_at_age') }} as curves
    on
        (biology.assessment, settings.gear, biology.age) = (curves.assessment, curves.gear, curves.age)
        and curves.sex in ('all', biology.sex)
qualify row_number() over (
    partition by biology.assessment, biology.model, biology.sex, biology.age
    order by coalesce(biology.year, years.year - 0.5) desc, curves.sex desc
) = 1
