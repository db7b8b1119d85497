{{ no_rows() }}
{% for method in fitting_methods() %}
    union all by name
    select
        assessment,
        model,
        area,
        summary.converged,
        summary.reason,
        summary.objective,
        summary.max_gradient,
        summary.n_parameters
    from {{ ref('int_' ~ method ~ '__fits') }}
{% endfor %}
