with fitted as (
    {% for method in fitting_methods() %}
        select assessment, model, survey, area, year, observed, cv, predicted, residual, false as is_fitted_elsewhere
        from {{ unpack(ref('int_' ~ method ~ '__fits'), 'summary.indices') }}
        union all
    {% endfor %}
    select
        assessment,
        model,
        survey,
        'total' as area,
        year,
        observed,
        log_sd as cv,
        predicted,
        residual,
        true as is_fitted_elsewhere
    from {{ ref('stg_external_index_fits') }}
)

select
    fitted.*,
    area = 'total' as is_total,
    coalesce(units.unit, 'index') as unit
from fitted
left join (select assessment, survey, min(unit) as unit from {{ ref('int_indices') }} group by all) as units
    using (assessment, survey)
order by all
