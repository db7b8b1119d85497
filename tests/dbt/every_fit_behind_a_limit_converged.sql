select
    assessment,
    assessment || ', model ' || model || ' (' || area || ') did not converge: ' || reason || '.' as message
from {{ ref('fits') }}
semi join {{ ref('int_limit_models') }} using (assessment, model)
where not converged
