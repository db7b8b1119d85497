select
    *,
    year as biomass_year
from {{ unpack(ref('int_projection__runs'), 'run.limits', 'assessment, model, run.natural_mortality') }}
