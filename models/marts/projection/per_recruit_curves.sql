select
    assessment,
    model,
    f,
    yield_kg,
    spawning_biomass_kg,
    spawning_ratio
from {{ unpack(ref('int_projection__runs'), 'run.curve') }}
order by all
