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
order by all
