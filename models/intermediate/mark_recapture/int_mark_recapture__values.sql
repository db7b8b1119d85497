select
    assessment,
    model as computed_by,
    quantity,
    'total' as area,
    year,
    value
from (
    unpivot {{ ref('mark_recapture') }}
    on marks_available, chapman_estimate, mean_abundance into name quantity value value
)
