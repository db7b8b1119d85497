{% for name in mart_names().split() %}
    {% set node = graph.nodes['model.groundfish.' ~ name] if execute %}
    {% set keys = node.constraints | selectattr('type', 'in', ['primary_key', 'unique']) | list if execute %}
    select
        '{{ node.alias if execute }}' as mart,
        '{{ node.fqn[2] if execute }}' as subject,
        '{{ (keys[0].columns | join(", ") if keys else node.config.meta.grain) if execute }}' as grain,
        {{ as_text_literal(node.description if execute else '') }} as description,
        count(*)::integer as n_rows
    from {{ ref(name) }}
    {{ "union all" if not loop.last }}
{% endfor %}
order by subject, mart
