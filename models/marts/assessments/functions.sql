with entries as (
    select unnest(describe_functions('')) as entry
),

arguments as (
    select
        entry,
        unnest(entry.arguments) as item,
        generate_subscripts(entry.arguments, 1) as position
    from entries
)

select
    entry.name as function,
    entry.description,
    entry.returns,
    position::integer as position,
    item.name as argument,
    item.type as argument_type,
    item.is_optional,
    item.description as argument_description,
    item.default_value as argument_default,
    {{ field_lines('item.fields', 'optional') }} as argument_fields,
    {{ field_lines('entry.result_fields', 'may be NULL') }} as result_fields
from arguments
order by function, position
