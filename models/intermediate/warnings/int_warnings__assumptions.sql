select
    assessment,
    null::varchar as model,
    'doubtful_assumption' as code,
    true as is_serious,
    'stated_assumptions: ' || input as place,
    'Assumed ' || input || ': ' || assumed || '. ' || reason as message
from {{ ref('stg_stated_assumptions') }}
where is_doubtful
