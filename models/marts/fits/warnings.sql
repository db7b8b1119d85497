select assessment, model, false as is_serious, upper(reason[1]) || reason[2:] || '.' as message
from {{ ref('int_fits') }}
where converged and reason != 'converged'

union all
select assessment, model, true as is_serious, 'The fit failed, so the model has no estimates: ' || reason || '.'
from {{ ref('int_fits') }}
where not converged

union all
select assessment, null as model, true as is_serious, 'It was not built, and has no limit. ' || reason as message
from {{ ref('int_left_out') }}

union all
select distinct
    assessment,
    limits.model,
    false as is_serious,
    'The f_abc of ' || component || ' is above the most that its tier allows, so that maximum applies.' as message
from {{ ref('harvest_options') }} as limits
inner join {{ ref('stg_components') }} as components using (assessment, option, component)
where components.f_abc > limits.max_f_abc

union all
select
    assessment,
    null as model,
    true as is_serious,
    'Deductions exceed the ABC of ' || min(year) || ', so the TAC is 0.' as message
from {{ ref('tac_allocation') }}
where option = 'recommended' and deductions_t > abc_t
group by assessment

union all
select
    assessment,
    model,
    true as is_serious,
    'THE REPORTED FIT IS NOT THE BEST ONE: ' || count(*) || ' of the jitters found an objective up to '
    || round(-min(objective_change), 3) || ' lower. See marts.jitters, and try other starts.' as message
from {{ ref('jitters') }}
where beats_reported_fit
group by assessment, model

union all
select
    assessment,
    model,
    false as is_serious,
    count(*) filter (not converged) || ' of ' || count(*) || ' ' || diagnostic
    || ' runs failed; see marts.diagnostic_runs.'
from {{ ref('diagnostic_runs') }}
group by assessment, model, diagnostic
having not bool_and(converged)

union all
select
    assessment,
    model,
    true as is_serious,
    'MCMC has ' || max(divergences) || ' divergences and an R-hat up to ' || round(max(r_hat), 3)
    || '. Run longer chains.'
from {{ ref('posteriors') }}
group by assessment, model
having max(r_hat) >= 1.05 or max(divergences) > 0

union all
select
    assessment,
    forecasts.model,
    true as is_serious,
    'The forecast starts from ' || (forecasts.year - 1) || ', the last year with ages. The tagging of '
    || max(tags.year) || ' is not used until its ages are given.' as message
from {{ ref('int_forecast__runs') }} as forecasts
inner join {{ ref('stg_forecast__settings') }} as settings using (assessment, model)
inner join {{ ref('mark_recapture') }} as tags using (assessment)
where tags.model = settings.abundance_model and tags.year >= forecasts.year
group by assessment, forecasts.model, forecasts.year
order by all
