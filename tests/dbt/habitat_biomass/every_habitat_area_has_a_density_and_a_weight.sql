-- depends_on: {{ ref('habitat_biomass') }}
-- depends_on: {{ ref('harvest_specs') }}
select
    assessment,
    assessment || ', model ' || model || ': area ' || area || ' has habitat but no '
    || case
        when density_per_km2 is null then 'density. Add a survey, or name a proxy_area in areas.'
        when mean_weight_kg is null then 'mean weight. Add it to mean_weights.'
        else 'CV for its density. Add it to survey_indices.'
    end as message
from {{ ref('int_habitat_biomass__areas') }}
anti join {{ ref('int_failed_models') }} using (assessment, model)
where biomass_t is null or cv is null
