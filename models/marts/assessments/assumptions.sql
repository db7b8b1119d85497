select
    assessment,
    input,
    assumed,
    reason
from {{ ref('stg_stated_assumptions') }}
order by all
