select
    assessment,
    model,
    sex,
    age,
    vulnerable_fish,
    exploited_fish,
    vulnerable_biomass_t,
    exploited_biomass_t,
    retained
from {{ unpack(ref('int_forecast__runs'), 'run.at_age') }}
order by all
