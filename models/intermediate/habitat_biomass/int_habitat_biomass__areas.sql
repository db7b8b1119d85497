-- One row a model and area with habitat. An area that lacks a density or a weight keeps its row, with no biomass.
with settings as (
    select * from {{ ref('stg_habitat_biomass__settings') }}
),

latest_weights as (
    select
        settings.assessment,
        settings.model,
        weights.area,
        weights.year,
        weights.mean_weight_kg,
        weights.cv
    from settings
    inner join {{ ref('stg_mean_weights') }} as weights using (assessment)
    where weights.year <= coalesce(settings.last_year, weights.year)
    qualify weights.year = max(weights.year) over (partition by settings.assessment, settings.model, weights.area)
)

select
    settings.assessment,
    settings.model,
    areas.area,
    coalesce(
        settings.last_year,
        max(greatest(assessments.year, densities.year, weights.year))
            over (partition by settings.assessment, settings.model)
    ) as year,
    coalesce(areas.proxy_area, areas.area) as density_area,
    densities.year as density_year,
    densities.density_per_km2,
    densities.cv as density_cv,
    areas.habitat_km2,
    weights.year as weight_year,
    weights.mean_weight_kg,
    weights.cv as weight_cv,
    densities.density_per_km2 * areas.habitat_km2 * weights.mean_weight_kg / 1000 as biomass_t,
    sqrt(densities.cv ** 2 + coalesce(weights.cv, 0) ** 2) as cv,
    (1 - settings.confidence) / 2 as tail_probability
from settings
inner join {{ ref('stg_assessments') }} as assessments using (assessment)
inner join {{ ref('stg_areas') }} as areas using (assessment)
left join latest_weights as weights using (assessment, model, area)
left join {{ ref('int_habitat_biomass__densities') }} as densities
    on
        settings.assessment = densities.assessment
        and settings.model = densities.model
        and densities.area = coalesce(areas.proxy_area, areas.area)
where areas.habitat_km2 is not null
