-- A year with no recaptures is flagged in marts.mark_recapture and has no estimate; the other years stand.
with years as (
    select
        assessment,
        model,
        year,
        fit.converged or fit.unbounded_above as converged,
        fit.reason,
        fit.objective,
        fit.max_gradient,
        len(list_distinct([period.sex for period in fit.periods])) as n_parameters,
        if(fit.converged, [{ 'parameter': 'abundance[' || year || ']', 'estimate': fit.estimate, 'se': fit.se }], [])
            as parameters,
        struct_pack(
            area := 'total', quantity := 'abundance', year := year, estimate := fit.estimate, se := fit.se,
            lower := fit.lower, upper := fit.upper, unit := 'fish'
        ) as point
    from {{ ref('int_mark_recapture__years') }}
)

select
    assessment,
    model,
    'total' as area,
    {{ summary_over_years() }} as summary
from years
group by assessment, model
