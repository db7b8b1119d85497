{{ no_rows() }}
{% for method in fitting_methods() %}
    union all by name
    select * from {{ unpack(ref('int_' ~ method ~ '__fits'), 'summary.indices') }}
{% endfor %}
order by all
