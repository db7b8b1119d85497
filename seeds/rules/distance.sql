select 'detections', min(_line), 'transect', transect, 'is not in transects for ' || area || ' in ' || year || '.', 'Add it there, or correct it.'
from detections anti join transects using (assessment, area, year, transect) group by assessment, area, year, transect
union all
select 'tracks', min(_line), 'transect', transect, 'is not in transects for ' || area || ' in ' || year || '.', 'Add it there, or correct it.'
from tracks anti join transects using (assessment, area, year, transect) group by assessment, area, year, transect;

select 'transects', _line, 'length_m', null, 'is empty, and the transect has no usable track.', 'Give its length, or its positions in tracks.'
from transects anti join (from tracks where is_usable) using (assessment, area, year, transect) where length_m is null;

select 'transects', min(_line), 'transect', min(transect), 'is the only transect of ' || area || ' in ' || year || '.',
    'A variance needs at least two.'
from transects group by assessment, area, year having count(*) = 1;

select 'models', _line, 'model', model, 'has no transects in its area and years.', 'Check the settings area, first_year and last_year.'
from distance_settings as settings
where assessment in (select assessment from transects) and not exists (
    from transects as t where t.assessment = settings.assessment and t.area = coalesce(settings.area, t.area)
    and t.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999)
);

select 'settings', _line, 'value', value, 'is not a list of numbers.', 'Part them by spaces, with decimal points, as in 0 0.5 1 2.'
from model_settings where setting = 'cutpoints_m' and not regexp_full_match(value, '\d*\.?\d+(\s+\d*\.?\d+)+');

select distinct 'settings', _line, 'value', stage, 'is not a stage in detections.', 'Check its spelling, and part stages by spaces.'
from (select *, unnest(regexp_split_to_array(lower(value), '\s+')) as stage from model_settings where setting = 'stages')
anti join (select assessment, lower(stage) as stage from detections) using (assessment, stage);

select 'detection_functions', _line, 'orders', orders, 'does not go with the adjustment.',
    'Give an adjustment and its orders together, as whole numbers parted by spaces.'
from detection_functions where (orders is null) != (adjustment is null) or not regexp_full_match(orders, '\d{1,2}(\s+\d{1,2})*');

select distinct 'detections', fish._line, 'stage', null, 'is empty, and a detection function is by_stage.', 'Fill it in.'
from detections as fish semi join (from detection_functions where by_stage) using (assessment) where stage is null and is_used;

select 'models', _line, 'model', model, lack.problem, lack.remedy
from (
    select *, list_filter(
        try_cast(regexp_split_to_array(trim(cutpoints_m), '\s+') as double[]), lambda cut: cut <= coalesce(truncation_m, cut)
    ) as cuts
    from distance_settings
), (
    values
    (is_binned and cutpoints_m is null, 'has is_binned and no cutpoints_m.', 'Give the edges of the bins.'),
    (truncation_quantile is not null and coalesce(truncation_m::varchar, cutpoints_m) is not null,
        'has a truncation_quantile beside truncation_m or cutpoints_m.', 'Keep one of them.'),
    (not list_contains(cuts, truncation_m), 'has a truncation_m that is not one of its cutpoints_m.', 'Truncate at the edge of a bin.'),
    (cuts is not null and (list_min(cuts) != 0 or len(list_distinct(cuts)) < greatest(len(cuts), 3)),
        'has cutpoints_m that do not make two bins from 0.',
        'Give three or more distinct edges, from 0 up to any truncation_m.')
) as lack (is_found, problem, remedy)
where lack.is_found;

select distinct place, _line, field, name, 'is not a covariate.', 'Give depth_m, length_mm or covariate, and part several by spaces.'
from (
    select *, unnest(regexp_split_to_array(lower(trim(names)), '\s+')) as name
    from (
        select 'detection_functions' as place, _line, 'covariates' as field, covariates as names from detection_functions
        union all
        select 'settings', _line, 'value', value from model_settings where setting = 'try_covariates'
    )
)
where name not in ('depth_m', 'length_mm', 'covariate');

select 'detection_functions', _line, 'key', key, 'has no scale to vary by stage or with covariates.', 'Use half_normal or hazard_rate.'
from detection_functions where key = 'uniform' and (by_stage or covariates is not null);

select distinct 'models', settings._line, 'model', settings.model, 'has the setting detection_key beside rows of detection_functions.',
    'Keep one of them.'
from distance_settings as settings inner join detection_functions as given
    on settings.assessment = given.assessment and settings.model = coalesce(given.model, settings.model)
where settings.detection_key is not null;
