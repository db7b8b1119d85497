select
    assessment,
    model,
    if(converged, 'held_at_bound', 'fit_failed') as code,
    not converged as is_serious,
    'models: ' || concat_ws(', ', model, nullif(area, 'total')) as place,
    if(converged, upper(reason[1]) || reason[2:], 'The fit failed, so the model has no estimates: ' || reason) || '.'
        as message
from {{ ref('int_fits') }}
where reason != 'converged'
