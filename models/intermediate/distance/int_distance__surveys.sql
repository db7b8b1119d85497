-- One row per model, area and year: its fit.
{% set survey = ['assessment', 'model', 'area', 'year'] %}
{% set sighting = ['transect', 'distance_m', 'stage', 'depth_m', 'length_mm', 'covariate'] %}
with settings as (
    select
        * exclude (area, cutpoints_m, try_covariates),
        regexp_split_to_array(lower(trim(try_covariates)), '\s+') as try_covariates,
        regexp_split_to_array(trim(cutpoints_m), '\s+')::double[] as cutpoints_m
    from {{ ref('stg_distance__settings') }}
),

fish as (
    select
        fish.*,
        settings.model,
        fish.is_used
        and coalesce(fish.length_mm >= settings.least_length_mm, true)
        and (
            settings.stages is null
            or list_contains(regexp_split_to_array(lower(settings.stages), '\s+'), lower(fish.stage))
        )
            as is_kept
    from settings
    inner join {{ ref('stg_detections') }} as fish using (assessment)
),

candidates as (
    select distinct
        settings.assessment,
        settings.model,
        given.key,
        given.adjustment,
        regexp_split_to_array(trim(given.orders), '\s+')::integer[] as orders,
        given.by_stage,
        list_sort(list_distinct(regexp_split_to_array(lower(trim(given.covariates)), '\s+'))) as covariates
    from settings
    inner join {{ ref('stg_detection_functions') }} as given
        on settings.assessment = given.assessment and settings.model = coalesce(given.model, settings.model)
),

surveys as (
    select
        assessment,
        model,
        area,
        year,
        count(*)::integer as n_transects,
        sum(length_m order by length_m) as length_m,
        list({ 'transect': transect, 'length_m': length_m }) as transects
    from {{ ref('transect_lengths') }}
    group by all
)

select
    surveys.* exclude (transects),
    coalesce(settings.survey, settings.model) as survey,
    coalesce(
        len({{ list_of('(select * from fish where is_kept is not true)', ['transect'], 'surveys', survey) }}), 0
    )::integer
        as n_filtered,
    fit_line_transects(
        surveys.transects,
        {{ list_of('(select * from fish where is_kept)', sighting, 'surveys', survey) }},
        {{ list_of('candidates', declared('detection_functions'), 'surveys', survey[:2]) }},
        {{ fields('settings', declared('distance', passed_to='fit_line_transects')) }},
        { 'label': concat_ws(' ', surveys.assessment, surveys.area, surveys.year) }
    ) as fit
from surveys
inner join settings using (assessment, model)
