select 'spawning_stock', null, null, null, 'has no rows for ' || assessment || ', whose model ' || model || ' needs them.',
    'Add past female spawning biomass, or set source_model.', assessment
from stock_recruit_settings anti join spawning_stock using (assessment) where source_model is null;

select 'models', settings._line, 'model', model, 'has the msy_gear ' || msy_gear || ', which is not in selectivity_at_age.',
    'Add its selectivity, or correct the setting.'
from stock_recruit_settings as settings
anti join selectivity_at_age as curves on settings.assessment = curves.assessment and settings.msy_gear = curves.gear
where msy_gear is not null;
