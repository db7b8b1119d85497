select null::varchar as mart, null::varchar as key_columns, null::varchar as dimension where false
{% for node, dimension, key in relationships() %}
    union all
    select '{{ node.alias }}', '{{ key | join(", ") }}', '{{ dimension.alias }}'
{% endfor %}
order by all
