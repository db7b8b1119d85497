-- One row per model and survey that it asks for. With no survey named, it takes the assessment's only one.
select assessment, model, survey from {{ ref('stg_production__settings') }}
union
select assessment, model, survey from {{ ref('stg_random_walk__settings') }}
union
select assessment, model, second_survey as survey from {{ ref('stg_random_walk__settings') }}
where second_survey is not null
union
select assessment, model, survey from {{ ref('stg_habitat_biomass__settings') }}
where density_model is null
union
select assessment, model, gear as survey
from {{ rows_for_models(ref('stg_gears'), 'gear', ref('stg_age_structured__settings')) }}
