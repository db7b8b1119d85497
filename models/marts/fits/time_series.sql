{{ no_rows() }}
{% for method in fitting_methods() %}
    union all by name
    select * from {{ unpack(ref('int_' ~ method ~ '__fits'), 'summary.series') }}
{% endfor %}
{% for method in used(['habitat_biomass', 'projection']) %}
    union all by name
    select * from {{ ref('int_' ~ method ~ '__series') }}
{% endfor %}
order by all
