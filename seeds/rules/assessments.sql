select 'areas', _line, 'area', area, 'is the name of the whole stock.', 'Give the area another name.'
from areas where area = 'total';

select 'assessments', _line, 'assessment', assessment, 'has no model and no component, so nothing would be computed.',
    'Add a row to models or to components, or remove the assessment.'
from assessments anti join models using (assessment) anti join components using (assessment);

select 'settings', s._line, 'value', s.value, 'is after last_year, ' || l.value || '.', 'Swap or correct them.'
from model_settings as s
inner join model_settings as l using (assessment, model)
where s.setting = 'first_year' and l.setting = 'last_year' and try_cast(s.value as int) > try_cast(l.value as int);

select 'settings', s._line, 'value', s.value, 'is more than 10 years after the assessment''s year, ' || a.year || '.',
    'Check it for a typing slip.'
from model_settings as s
inner join assessments as a using (assessment)
where s.setting = 'last_year' and try_cast(s.value as int) between a.year + 11 and 2200;

select 'models', max(_line), 'method', method, 'stands twice for ' || assessment || '.',
    'An assessment has one model of this method. Make a variant its own assessment.'
from models where method in ('sport', 'removals', 'habitat_map') group by assessment, method having count(*) > 1;

select 'published_values', _line, if(arithmetic is null, 'arithmetic', 'corrected_value'), null,
    'is empty, and a misprint needs both its corrected_value and the arithmetic that gives it.',
    'Give both, or neither.'
from published_values where (corrected_value is null) != (arithmetic is null);

select 'published_values', _line, 'printed_to', printed_to, 'is not the unit of a last digit of ' || value || '.',
    'Give the unit, such as 0.01 for two decimals. The value must be a whole multiple of it.'
from published_values where printed_to > 0 and abs(value / printed_to - round(value / printed_to)) > 1e-3;
