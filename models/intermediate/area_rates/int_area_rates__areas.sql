-- One row per model and area, with its weight.
select given.* replace (coalesce(given.weight, areas.habitat_km2) as weight)
from {{ rows_for_models(ref('stg_rate_areas'), 'area', ref('stg_area_rates__settings')) }} as given
left join {{ ref('int_areas') }} as areas using (assessment, area)
