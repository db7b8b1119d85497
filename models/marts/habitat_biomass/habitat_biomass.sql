-- A model with an incomplete area gives no rows at all, so that no total is short of an area.
with complete as (
    select *
    from {{ ref('int_habitat_biomass__areas') }}
    qualify bool_and(biomass_t is not null and cv is not null) over (partition by assessment, model)
)

select
    assessment,
    model,
    area,
    year,
    density_area,
    density_year,
    density_per_km2,
    density_cv,
    habitat_km2,
    weight_year,
    mean_weight_kg,
    weight_cv,
    biomass_t,
    cv,
    lognormal_quantile(biomass_t, cv, tail_probability) as lower_limit_t,
    lognormal_quantile(biomass_t, cv, 1 - tail_probability) as upper_limit_t
from complete
order by all
