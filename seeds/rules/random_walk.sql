select distinct 'survey_indices', indices._line, 'value', 0, 'has no logarithm, and model ' || settings.model || ' smooths this survey.',
    'Name a rule in the setting zeros: missing, constant or tweedie.'
from random_walk_settings as settings
inner join model_surveys as models using (assessment, model)
inner join survey_indices as indices
    on settings.assessment = indices.assessment and indices.survey in (models.survey, settings.second_survey)
where indices.value = 0 and settings.zeros = 'refuse'
    and indices.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999);

select 'models', _line, 'model', model, 'has second_extra_cv and no second_survey.', 'Name the survey, or remove the setting.'
from random_walk_settings where second_extra_cv and second_survey is null;

select 'models', _line, 'model', model, 'is to apportion by both_surveys, and has no second_survey.',
    'Name the survey, or remove the setting apportion_by.'
from random_walk_settings where apportion_by = 'both_surveys' and second_survey is null;
