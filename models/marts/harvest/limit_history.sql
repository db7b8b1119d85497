select
    assessment,
    year,
    biomass_t,
    ofl_t,
    abc_t,
    tac_t
from {{ ref('stg_past_limits') }}
order by all
