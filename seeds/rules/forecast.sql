select 'models', _line, 'model', model, 'needs exactly one of the settings abundance and abundance_model.', 'Give one.'
from forecast_settings where (abundance is null) = (abundance_model is null);

select 'models', _line, 'model', model, 'needs an age composition of the gear ' || gear || '.', 'Add it to compositions, or set gear.'
from forecast_settings anti join known_compositions using (assessment, gear);

create table forecast_ages as
select settings.assessment, settings.model, settings._line, settings.female_share, settings.life_history_model, compositions.* exclude (assessment, _line)
from forecast_settings as settings inner join compositions using (assessment, gear)
where compositions.kind = 'age' and compositions.area = 'total'
qualify compositions.year = max(compositions.year) over (partition by settings._line);

select distinct 'models', _line, 'model', model, 'has ages by sex, and no way to tell each sex''s share of the catch.',
    'Set female_share, or give each sex''s sample size in composition_samples.'
from forecast_ages as ages anti join composition_samples using (assessment, gear, area, kind, sex, year)
where sex != 'all' and female_share is null;

select 'models', _line, 'model', model, 'has ages for the sexes ' || list(distinct sex order by sex)::varchar || ' in ' || year || ', unlike biology_at_age.',
    'Give both tables for female and male, or both for all.'
from forecast_ages as ages where life_history_model is null
group by assessment, _line, model, year
having list(distinct sex order by sex) != (select list(distinct sex order by sex) from biology_at_age as b where b.assessment = ages.assessment);
