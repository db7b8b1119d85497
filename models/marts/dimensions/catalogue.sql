{% for name in mart_names().split() %}
    select {{ catalogue_entry(name) }}, count(*)::integer as n_rows from {{ ref(name) }}
    {{ "union all" if not loop.last }}
{% endfor %}
order by subject, mart
