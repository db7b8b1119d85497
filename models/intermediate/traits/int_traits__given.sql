-- One row per model and sex: its traits, with its settings.
select traits.*, settings.peak_age_share, settings.first_age, settings.plus_age
from {{ rows_for_models(ref('stg_life_history_traits'), 'sex', ref('stg_traits__settings')) }} as traits
inner join {{ ref('stg_traits__settings') }} as settings using (assessment, model)
