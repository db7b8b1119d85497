with estimated as (
    {% for method in fitting_methods() %}
        select
            assessment,
            model,
            area,
            unnest(summary.parameters, recursive := true)
        from {{ ref('int_' ~ method ~ '__fits') }}
        where summary.converged
        {{ "union all" if not loop.last }}
    {% endfor %}
)

select
    *,
    area = 'total' as is_total,
    {{ unit_of('parameter') }} as unit
from estimated
order by all
