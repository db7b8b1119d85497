select
    assessment,
    model,
    'better_fit_exists' as code,
    true as is_serious,
    'models: ' || model as place,
    'THE REPORTED FIT IS NOT THE BEST ONE: ' || count(*) || ' of the jitters found an objective up to '
    || round(-min(objective_change), 3) || ' lower. See marts.jitters, and try other starts.' as message
from {{ ref('jitters') }}
where beats_reported_fit
group by assessment, model

union all
select
    assessment,
    model,
    'diagnostic_failed' as code,
    false as is_serious,
    'models: ' || model || ', ' || diagnostic as place,
    count(*) filter (not converged) || ' of ' || count(*) || ' ' || diagnostic
    || ' runs failed; see marts.diagnostic_runs.' as message
from {{ ref('diagnostic_runs') }}
group by assessment, model, diagnostic
having not bool_and(converged)

union all
select
    assessment,
    model,
    'mcmc_unreliable' as code,
    true as is_serious,
    'models: ' || model as place,
    'MCMC has ' || max(divergences) || ' divergences and an R-hat up to ' || round(max(r_hat), 3)
    || '. Run longer chains.' as message
from {{ ref('posteriors') }}
group by assessment, model
having max(r_hat) >= 1.05 or max(divergences) > 0

union all
select
    assessment,
    model,
    'peels_without_data' as code,
    false as is_serious,
    'settings: peels' as place,
    (settings.peels - count(runs.replicate)) || ' of the ' || settings.peels
    || ' peels drop no survey, so they are not run and do not enter Mohn''s rho.' as message
from {{ ref('int_diagnostics__results') }}
inner join {{ ref('stg_diagnostics__settings') }} as settings using (assessment, model)
left join (select * from {{ ref('diagnostic_runs') }} where diagnostic = 'peel') as runs using (assessment, model)
group by assessment, model, settings.peels
having count(runs.replicate) < settings.peels
