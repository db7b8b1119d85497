{% for method in fitting_methods() %}
    select assessment, model, survey, area, year, observed, cv, predicted, residual
    from {{ unpack(ref('int_' ~ method ~ '__fits'), 'summary.indices') }}
    {{ "union all" if not loop.last }}
{% endfor %}
order by all
