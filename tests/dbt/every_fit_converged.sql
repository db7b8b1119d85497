select assessment || ', model ' || model || ' (' || area || ') did not converge: ' || reason || '.' as message
from {{ ref('fits') }}
where not converged
