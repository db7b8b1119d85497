select 'areas', min(areas._line), 'habitat_km2', null, 'is empty in every area of ' || assessment || '.',
    'Give the habitat of each area that counts toward the biomass.'
from areas semi join habitat_biomass_settings using (assessment) anti join habitat_map_settings using (assessment)
group by assessment having count(areas.habitat_km2) = 0;

select distinct 'areas', areas._line, 'habitat_km2', null, 'is empty, yet ' || area || ' has a density survey.',
    'Give its habitat, or the biomass would leave it out.'
from areas
inner join (
    select assessment, area, survey from survey_indices
    union
    select assessment, transects.area, coalesce(survey, model) from transects inner join distance_settings using (assessment)
) as surveyed using (assessment, area)
inner join model_surveys as models using (assessment, survey)
semi join habitat_biomass_settings using (assessment, model)
anti join (select assessment, area from habitat_sets union select assessment, area from habitat_shapes) using (assessment, area)
where areas.habitat_km2 is null;

select 'areas', _line, 'area', area, 'has habitat and no row in mean_weights.', 'Add its mean weight.'
from areas
semi join (from habitat_biomass_settings where weight_gear is null) using (assessment)
anti join mean_weights using (assessment, area)
where habitat_km2 is not null;
