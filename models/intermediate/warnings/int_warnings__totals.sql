with searched as materialized (
    select
        assessment,
        input_table,
        scope,
        input_column,
        find_totals(list({ 'member': member, 'period': period, 'value': value } order by member, period)) as totals
    from (
        select * from {{ ref('int_parts__stock') }}
        union all
        select * from {{ ref('int_parts__others') }}
    )
    group by assessment, input_table, scope, input_column
    having count(distinct member) >= 3
)

select
    assessment,
    null::varchar as model,
    'total_among_parts' as code,
    true as is_serious,
    input_table || ': ' || concat_ws(', ', nullif(scope, ''), input_column || ' ' || member) as place,
    'The ' || input_column || ' ' || member || ' is the sum of ' || array_to_string(parts[:6], ', ')
    || if(len(parts) > 6, ' and the rest', '') || '. Rows add up, so it counts twice. Remove it.' as message
from {{ unpack('searched', 'totals', 'assessment, input_table, scope, input_column') }}
