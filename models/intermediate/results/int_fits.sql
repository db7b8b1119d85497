{{ verdicts_of(['production', 'random_walk', 'age_structured', 'stock_recruit']) }}
union all by name
select * from {{ ref('int_field_fits') }}
union all by name
select assessment, model, 'total' as area, false as converged, reason, 0 as n_parameters
from {{ ref('int_blocked_models') }}
