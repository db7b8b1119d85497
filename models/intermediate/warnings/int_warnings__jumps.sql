-- A value far from a neighbour and from the middle of its series is nearly always in another unit.
with points as (
    {% for subject in ['stock', 'limits', 'ages', 'field', 'sport'] %}
        select * from {{ ref('int_series__' ~ subject) }}
        {{ "union all" if not loop.last }}
    {% endfor %}
),

compared as (
    select
        *,
        value / lag(value) over in_order as over_last,
        value / lead(value) over in_order as over_next,
        greatest(least_ratio, lag(least_ratio) over in_order) as ratio_last,
        greatest(least_ratio, lead(least_ratio) over in_order) as ratio_next,
        exp(median(ln(value)) over (partition by assessment, input_table, input_column, series)) as middle,
        count(*) over (partition by assessment, input_table, input_column, series) as n_points,
        max(value) over (partition by assessment, input_table, input_column, scope, position) as largest
    from points
    window in_order as (partition by assessment, input_table, input_column, series order by position)
),

flagged as (
    select *
    from compared
    qualify
        if(
            dips_only,
            over_last <= 1 / ratio_last and coalesce(over_next <= 1 / ratio_next, true) and value / over_last > 0.1,
            (abs(ln(over_last)) >= ln(ratio_last) or abs(ln(over_next)) >= ln(ratio_next))
            and abs(ln(value / middle)) >= ln(greatest(ratio_last, ratio_next)) * if(n_points > 2, 0.8, 0.5)
            -- A small fleet or stratum may swing widely and matter to nothing.
            and abs(value - middle) >= 0.1 * median(largest) over (
                partition by
                    assessment, input_table, input_column,
                    scope
            )
        )
)

select
    assessment,
    null::varchar as model,
    'value_jump' as code,
    true as is_serious,
    input_table || ': ' || series || ', ' || label as place,
    string_agg(
        'The ' || input_column || ' of ' || {{ shown('value') }} || ' is far '
        || if(value > middle and not dips_only, 'above', 'below')
        || ' the rest of its series, whose median is ' || {{ shown('middle') }} || '.', ' ' order by input_column
    ) || ' Check its unit and its decimal mark.' as message
from flagged
group by assessment, place
