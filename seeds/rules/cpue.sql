create table model_records as
select settings.model, settings._line as model_line, settings.weight_gear, records.*
from cpue_settings as settings
inner join cpue_records as records on settings.assessment = records.assessment and records.gear = coalesce(settings.gear, records.gear);

select 'models', _line, 'model', model, 'needs the records of exactly one gear.', 'Name one of those in cpue_records in the setting gear.'
from cpue_settings as settings
where (select count(distinct gear) from model_records where model_line = settings._line) != 1
    and assessment in (select assessment from cpue_records);

select 'models', _line, 'model', model, 'has a weight_gear, though its catch is in pounds already.', 'Remove one of the settings.'
from cpue_settings where weight_gear is not null and catch_unit = 'lb';

select 'cpue_records', min(records._line), 'year', records.year, 'has no weighed fish of ' || weight_gear || ' in fish_records.',
    'Add them, or remove the setting weight_gear.'
from model_records as records
anti join (from fish_records where weight_kg is not null) as fish
    on (records.assessment, records.weight_gear, records.year) = (fish.assessment, fish.gear, fish.year)
where weight_gear is not null group by records.assessment, records.year, weight_gear;

select 'cpue_records', min(_line) filter (spacing_m is null), 'spacing_m', null, 'is empty, though other records of ' || gear || ' have one.',
    'Give it for all of them.'
from cpue_records group by assessment, gear having count(spacing_m) not in (0, count(*));

select distinct 'cpue_records', records._line, terms.term, null, 'is empty, and model ' || records.model || ' has this term.',
    'Fill it in, or remove the record or the term.'
from model_records as records
inner join cpue_terms as terms on records.assessment = terms.assessment and records.model = coalesce(terms.model, records.model)
where case terms.term
    when 'stat_area' then stat_area is null when 'station' then station is null when 'vessel' then vessel is null
    when 'hook_size' then hook_size is null when 'day' then day is null when 'depth_m' then depth_m is null
    when 'sets' then sets is null when 'soak_hours' then soak_hours is null
    when 'other_1' then other_1 is null when 'other_2' then other_2 is null
end;
