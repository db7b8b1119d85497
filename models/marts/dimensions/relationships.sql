select * from (
    values
    {% for node, dimension, key in relationships() %}
        ('{{ node.alias }}', '{{ key | join(", ") }}', '{{ dimension.alias }}'),
    {% endfor %}
    (null, null, null)
) as joins (mart, key_columns, dimension)
where mart is not null
order by all
