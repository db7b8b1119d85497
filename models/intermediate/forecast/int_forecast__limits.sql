select
    forecasts.assessment,
    forecasts.model,
    forecasts.year,
    'spr' as tier,
    forecasts.exploited_biomass_t as biomass,
    forecasts.year as biomass_year,
    forecasts.f_abc as max_f_abc,
    forecasts.f_abc,
    forecasts.abc_t as max_abc,
    forecasts.abc_t as abc,
    settings.natural_mortality
from {{ ref('forecasts') }} as forecasts
inner join {{ ref('stg_forecast__settings') }} as settings using (assessment, model)
