with totals as (
    select
        *,
        list_sum([period.examined for period in fit.periods])::integer as examined,
        list_sum([period.recaptured for period in fit.periods])::integer as recaptured
    from {{ ref('int_mark_recapture__years') }}
),

pooled as materialized (
    select
        *,
        chapman(marks_available, examined, recaptured) as chapman
    from totals
)

select
    assessment,
    model,
    year,
    marks_available,
    examined,
    recaptured,
    len(fit.periods)::integer as n_periods,
    chapman.estimate as chapman_estimate,
    chapman.se as chapman_se,
    fit.unbounded_above,
    fit.estimate,
    fit.se,
    fit.lower,
    fit.upper,
    fit.mean_abundance,
    'fish' as unit
from pooled
order by all
