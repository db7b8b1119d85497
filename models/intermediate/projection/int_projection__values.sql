select
    assessment,
    model as computed_by,
    'projected_' || quantity as quantity,
    'scenario ' || scenario as area,
    year,
    mean as value
from {{ ref('projections') }}
union all
select
    assessment,
    model as computed_by,
    quantity,
    'total' as area,
    null as year,
    value
from (unpivot {{ ref('reference_points') }} on f35, f40, b100_t, b40_t, b35_t into name quantity value value)
