with years as (
    select
        assessment,
        model,
        area,
        year,
        fit.chosen.converged,
        fit.chosen.reason,
        fit.chosen.aic / 2 - fit.chosen.n_parameters as objective,
        fit.chosen.max_gradient,
        fit.chosen.n_parameters,
        [struct_update(each, parameter := each.parameter || '[' || year || ']') for each in fit.chosen.parameters]
            as parameters,
        struct_pack(
            area := area, quantity := 'density', year := year, estimate := fit.chosen.density_per_km2,
            se := fit.chosen.density_per_km2 * fit.chosen.cv, lower := fit.chosen.lower, upper := fit.chosen.upper,
            unit := 'fish_per_km2'
        ) as point
    from {{ ref('int_distance__surveys') }}
)

select
    assessment,
    model,
    area,
    {{ summary_over_years() }} as summary
from years
group by assessment, model, area
