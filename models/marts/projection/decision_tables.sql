select
    assessment,
    model,
    held_catch_t,
    held_f,
    year,
    catch_t,
    f,
    spawning_biomass_t,
    spawning_biomass_q05_t,
    spawning_biomass_q95_t,
    chance_below_b40,
    chance_below_b35,
    chance_below_half_b35,
    chance_catch_not_taken
from {{ unpack(ref('int_projection__decisions'), 'outcomes') }}
order by all
