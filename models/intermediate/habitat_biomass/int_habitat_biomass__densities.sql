-- One row per model and surveyed area: its latest density, from the survey or from a smoothing model.
with settings as (
    select * from {{ ref('stg_habitat_biomass__settings') }}
),

densities as (
    select
        settings.assessment,
        settings.model,
        settings.last_year,
        indices.area,
        indices.year,
        indices.value as density_per_km2,
        indices.cv
    from settings
    inner join {{ ref('int_indices') }} as indices
        on settings.assessment = indices.assessment and indices.survey = coalesce(settings.survey, indices.survey)
    where settings.density_model is null and indices.unit = 'fish_per_km2'

    union all
    select
        settings.assessment,
        settings.model,
        settings.last_year,
        smoothed.area,
        smoothed.year,
        smoothed.estimate as density_per_km2,
        smoothed.se / smoothed.estimate as cv
    from settings
    inner join {{ unpack(ref('int_random_walk__fits'), 'summary.series') }} as smoothed
        on settings.assessment = smoothed.assessment and settings.density_model = smoothed.model
    where smoothed.quantity = 'density'
)

select
    assessment,
    model,
    area,
    year,
    density_per_km2,
    case when density_per_km2 = 0 then 0 else cv end as cv
from densities
where year <= coalesce(last_year, year)
qualify year = max(year) over (partition by assessment, model, area)
