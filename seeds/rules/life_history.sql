create table life_history_gears as
select settings.*, (select list(distinct gear order by gear) from fish_records as f where f.assessment = settings.assessment) as gears,
    (assessment, model) in (select (assessment, value) from model_settings where setting = 'life_history_model') as is_taken
from life_history_settings as settings;

select 'models', _line, 'model', model, 'names the gear ' || named || ', which fish_records lacks.', 'It has: ' || array_to_string(gears, ', ') || '.'
from (select *, unnest([gear, population_gear, fishery_gear]) as named from life_history_gears)
where not list_contains(gears, named);

select 'models', _line, 'model', model, 'gives curves to another model, but has more than one set of them.',
    'Leave by_area false; with several gears, keep by_gear and name the population_gear.'
from life_history_gears
where is_taken and (by_area or if(by_gear, gear is null and population_gear is null and len(gears) > 1, coalesce(population_gear, fishery_gear) is not null));

select 'models', max(_line), 'model', max(model), 'is a second model with use_compositions.', 'Keep the setting in one.'
from life_history_settings where use_compositions group by assessment having count(*) > 1;
