select
    assessment,
    year,
    area,
    harvest.fish * share as fish,
    harvest.fish * share * mean_weight_kg / 1000 as removals_t
from {{ ref('stg_subsistence_harvest') }} as harvest
order by all
