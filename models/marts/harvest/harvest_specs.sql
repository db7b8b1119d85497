select
    assessment,
    component,
    year,
    tier,
    biomass,
    f_ofl,
    max_f_abc,
    f_abc,
    ofl,
    max_abc,
    abc,
    unit,
    model,
    biomass_year,
    natural_mortality,
    spawning_biomass,
    user_unit,
    abc_in_user_unit,
    is_total
from {{ ref('harvest_options') }}
where option = 'recommended'
order by all
