select 'survey_indices', _line, 'unit', unit, 'differs from the unit of survey ' || survey || ' in its other rows, ' || usual || '.',
    'Give a survey in one unit.'
from (select *, mode(unit order by _line) over (partition by assessment, survey) as usual from survey_indices)
where unit != usual;

select 'survey_indices', _line, 'se', se, 'does not agree with the cv beside it, ' || cv || '.', 'Give one of the two.'
from survey_indices where abs(se - cv * value) > 0.01 * value + 0.05 * se;

select 'survey_indices', _line, 'se', se, 'is more than 5 times the value.', 'Give the standard error, not the variance.'
from survey_indices where se > 5 * value and value > 0;

select 'survey_indices', whole._line, 'area', whole.area, 'stands beside the strata of survey ' || whole.survey || '.',
    'Remove the total, or give it another survey name.'
from survey_indices as whole
semi join (from survey_indices where area != 'total') using (assessment, survey)
where whole.area = 'total';

-- A value far from the rest of its series is nearly always in another unit.
select 'survey_indices', _line, 'value', value,
    'is over 300 times the median of its series, ' || round(middle, 3) || '.',
    'Check its unit: kilograms or pounds may be mixed with tonnes.'
from (select *, median(value) over (partition by assessment, survey, area) as middle from survey_indices where value > 0)
where value > 300 * middle;

select 'models', _line, 'model', model,
    coalesce('reads the survey ' || named || ', which ' || assessment || ' lacks.', 'needs a survey, and ' || assessment || ' has none.'),
    surveys_of(assessment)
from model_surveys where survey is null
union all
select distinct 'models', _line, 'model', model, 'reads the survey ' || other || ', which ' || assessment || ' lacks.',
    surveys_of(assessment)
from model_surveys as models
anti join known_surveys as known on models.assessment = known.assessment and models.other = known.survey
where other is not null;

select 'models', _line, 'model', model, 'could read more than one survey.',
    'Name one in the setting survey. ' || surveys_of(assessment)
from model_surveys group by _line, model, assessment having count(distinct survey) > 1;

select 'models', _line, 'model', model, 'needs a survey in ' || units[1] || ', but ' || survey || ' is in ' || unit || '.',
    'Name another in the setting survey, or correct the unit.'
from model_surveys where not list_contains(units, unit)
qualify count(*) over (partition by _line) = 1;

select distinct 'survey_indices', indices._line, 'cv', indices.cv,
    if(indices.cv is null, 'is empty', 'is zero') || ', and model ' || models.model || ' fits this survey.',
    'Give a cv or an se above 0.'
from survey_indices as indices
inner join model_surveys as models using (assessment, survey)
left join model_settings as earliest
    on (models.assessment, models.model, 'first_year') = (earliest.assessment, earliest.model, earliest.setting)
where indices.value > 0 and coalesce(indices.cv, indices.se, 0) = 0
    and indices.year >= coalesce(try_cast(earliest.value as int), 0)
qualify count(distinct models.survey) over (partition by models._line) = 1;
