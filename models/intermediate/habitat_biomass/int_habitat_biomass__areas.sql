-- One row per model and area with habitat. An area that lacks a density or a weight keeps its row, with no biomass.
with settings as (
    select * from {{ ref('stg_habitat_biomass__settings') }}
),

weights as (
    select settings.assessment, settings.model, given.area, given.year, given.mean_weight_kg, given.cv, 1 as precedence
    from settings
    inner join {{ ref('stg_mean_weights') }} as given using (assessment)
    union all
    select
        settings.assessment,
        settings.model,
        fish.area,
        fish.year,
        avg(fish.weight_kg order by fish.weight_kg) as mean_weight_kg,
        stddev_samp(fish.weight_kg order by fish.weight_kg) / sqrt(count(*))
        / avg(fish.weight_kg order by fish.weight_kg) as cv,
        2 as precedence
    from settings
    inner join {{ ref('stg_fish_records') }} as fish
        on settings.assessment = fish.assessment and settings.weight_gear = fish.gear
    where fish.weight_kg is not null
    group by all
    having count(*) >= 2
),

latest_weights as (
    select weights.*
    from settings
    inner join weights using (assessment, model)
    where weights.year <= coalesce(settings.last_year, weights.year)
    qualify
        row_number()
            over (partition by assessment, model, weights.area order by weights.year desc, weights.precedence asc)
        = 1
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
inner join {{ ref('int_areas') }} as areas using (assessment)
left join latest_weights as weights using (assessment, model, area)
left join {{ ref('int_habitat_biomass__densities') }} as densities
    on
        settings.assessment = densities.assessment
        and settings.model = densities.model
        and densities.area = coalesce(areas.proxy_area, areas.area)
where areas.habitat_km2 is not null
