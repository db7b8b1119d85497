select 'models', settings._line, 'model', settings.model,
    'has the density_model ' || settings.density_model || ', which is not a random_walk model of ' || settings.assessment || '.',
    'Add that model, or correct the setting.'
from habitat_biomass_settings as settings
anti join random_walk_settings as smoothers
    on settings.assessment = smoothers.assessment and settings.density_model = smoothers.model
where settings.density_model is not null;

select 'areas', min(areas._line), 'habitat_km2', null, 'is empty in every area of ' || assessment || '.',
    'Give the habitat of each area that counts toward the biomass.'
from areas semi join habitat_biomass_settings using (assessment)
group by assessment having count(areas.habitat_km2) = 0;

select distinct 'areas', areas._line, 'habitat_km2', null, 'is empty, yet ' || area || ' has a density survey.',
    'Give its habitat, or the biomass would leave it out.'
from areas
inner join survey_indices as indices using (assessment, area)
inner join model_surveys as models using (assessment, survey)
semi join habitat_biomass_settings using (assessment, model)
where areas.habitat_km2 is null;

select 'areas', _line, 'area', area, 'has habitat and no row in mean_weights.', 'Add its mean weight.'
from areas semi join habitat_biomass_settings using (assessment) anti join mean_weights using (assessment, area)
where habitat_km2 is not null;
