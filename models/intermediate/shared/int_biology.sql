-- Weight and maturity at age for each model: from the fitted curves that its settings name, or else as given.
with models as (
    select
        models.assessment,
        models.model,
        settings.value as life_history_model
    from {{ ref('stg_models') }} as models
    left join (select * from {{ ref('stg_settings') }} where setting = 'life_history_model') as settings
        using (assessment, model)
    where models.method in ('age_structured', 'projection', 'forecast', 'stock_recruit', 'area_rates')
)

select
    assessment,
    models.model,
    given.sex,
    given.age,
    given.year,
    given.weight_kg,
    given.fishery_weight_kg,
    given.maturity,
    given.natural_mortality
from models
inner join {{ ref('stg_biology_at_age') }} as given using (assessment)
where models.life_history_model is null

union all by name
select
    models.model,
    curves.* exclude (model)
from models
inner join {{ ref('int_life_history__biology') }} as curves
    on models.assessment = curves.assessment and models.life_history_model = curves.model
