{{ config(severity='warn') }}
-- depends_on: {{ ref('catalogue') }}
select null::varchar as assessment, null::varchar as message where false
{% for node, dimension, key in relationships() %}
    union all
    select distinct
        assessment,
        '{{ node.alias }} has the {{ key[-1] }} ' || {{ key[-1] }} || ', which is not in {{ dimension.alias }}.'
    from {{ node.relation_name }}
    anti join {{ dimension.relation_name }} using ({{ key | join(', ') }})
    where {{ key[-1] }} is not null {{ "and not is_total" if node.alias.startswith('harvest_') }}
{% endfor %}
