{{ no_rows() }}
{% for method in fitting_methods() %}
    union all by name
    select
        assessment,
        model,
        area,
        unnest(summary.parameters, recursive := true)
    from {{ ref('int_' ~ method ~ '__fits') }}
    where summary.converged
{% endfor %}
order by all
