select
    assessment,
    model,
    replicate,
    runs.converged,
    runs.objective,
    runs.objective - runs.reported as objective_change,
    coalesce(runs.objective < runs.reported - 0.001, false) as beats_reported_fit,
    ratios.last_biomass_ratio
from {{ unpack(
    ref('int_diagnostics__results'), 'result.runs',
    'assessment, model, result.objective as reported'
) }} as runs
left join {{ unpack(ref('int_diagnostics__results'), 'result.jitter') }} as ratios using (assessment, model, replicate)
where runs.diagnostic = 'jitter'
order by all
