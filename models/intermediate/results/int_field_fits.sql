-- The fits to field data, whose results are the data of other models.
{{ verdicts_of(['mark_recapture', 'cpue', 'distance', 'age_readers']) }}
union all by name
select assessment, model, 'total' as area, false as converged, reason, 0 as n_parameters
from {{ ref('int_life_history__failures') }}
