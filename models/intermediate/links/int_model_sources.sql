-- One row per model and each model whose results it rests on, directly or through others. Each rests on itself too.
with recursive computed_surveys as (
    select assessment, model, model as survey from {{ ref('stg_models') }}
    where method in ('mark_recapture', 'cpue', 'setline')
    union all
    select assessment, model, coalesce(survey, model) as survey from {{ ref('stg_distance__settings') }}
),

links as (
    select readers.assessment, readers.model, computed_surveys.model as source_model
    from {{ ref('int_model_surveys') }} as readers
    inner join computed_surveys using (assessment)
    where computed_surveys.survey = coalesce(readers.survey, computed_surveys.survey)
    {% for method, setting in [
        ('projection', 'source_model'), ('habitat_biomass', 'density_model'), ('forecast', 'abundance_model'),
        ('forecast', 'life_history_model'), ('age_structured', 'life_history_model'), ('stock_recruit', 'source_model'),
        ('age_structured', 'age_readers_model'), ('area_rates', 'life_history_model')
    ] %}
        union all
        select assessment, model, {{ setting }} as source_model from {{ ref('stg_' ~ method ~ '__settings') }}
        where {{ setting }} is not null
    {% endfor %}
),

sources as (
    select assessment, model, model as source_model from {{ ref('stg_models') }}
    union
    select sources.assessment, sources.model, links.source_model
    from sources
    inner join links on sources.assessment = links.assessment and sources.source_model = links.model
)

select assessment, model, source_model from sources
