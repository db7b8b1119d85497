with transects as (
    select
        transects.*,
        settings.model,
        {{ fields('settings', declared('distance', passed_to='track_length')) }} as options
    from {{ ref('stg_distance__settings') }} as settings
    inner join {{ ref('stg_transects') }} as transects using (assessment)
    where
        transects.area = coalesce(settings.area, transects.area)
        and transects.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999)
),

tracks as materialized (
    select
        assessment,
        transects.model,
        area,
        year,
        transect,
        track_length(
            list({{ fields('fixes', declared('tracks', but=['area', 'year', 'transect'])) }}),
            transects.options,
            { 'label': concat_ws(' ', assessment, area, year, 'transect', transect) }
        ) as track
    from transects
    inner join {{ ref('stg_tracks') }} as fixes using (assessment, area, year, transect)
    group by assessment, transects.model, area, year, transect, transects.options
)

select
    assessment,
    model,
    area,
    year,
    transect,
    coalesce(transects.length_m, tracks.track.usable_m) as length_m,
    if(transects.length_m is null, 'track', 'given') as source,
    tracks.track.whole_m as track_m,
    tracks.track.n_dropped as n_dropped_fixes
from transects
left join tracks using (assessment, model, area, year, transect)
order by all
