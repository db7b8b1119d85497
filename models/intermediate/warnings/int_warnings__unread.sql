-- Rows that no model reads, and newer rows that a model behind the limits leaves out.
with newer as (
    select used.* from {{ ref('int_use') }} as used
    where
        used.kind = 'newer'
        and (
            (used.assessment, used.model) in (select (assessment, model) from {{ ref('int_limit_models') }})
            or (used.assessment, used.input_table, used.series, used.position) in (
                select (assessment, input_table, series, position) from {{ ref('int_unread') }}
            )
        )
)

select
    assessment,
    null::varchar as model,
    if(input_table = 'settings', 'no_effect', 'unread_rows') as code,
    kind = 'name' as is_serious,
    input_table || ': ' || concat_ws(', ', series, {{ span_of('position') }}) as place,
    if(
        input_table = 'settings',
        'The setting ' || series || ' has no effect: ',
        'No model reads ' || if(sum(n_rows) = 1, 'this row', 'these ' || sum(n_rows) || ' rows') || ' of '
        || input_table || ' ('
        || concat_ws(', ', series, {{ span_of('position') }}) || '): '
    ) || reason || '.' as message
from {{ ref('int_unread') }}
where kind in ('name', 'minor')
group by assessment, input_table, series, kind, reason

union all
select
    assessment,
    model,
    'newest_data_left_out' as code,
    true as is_serious,
    input_table || ': ' || series || ', ' || {{ span_of('position') }} as place,
    'The model leaves out the newest rows of ' || input_table || ' (' || series || ', ' || {{ span_of('position') }}
    || '), which are after its last_year. Move that setting on, or remove it.' as message
from newer
group by assessment, model, input_table, series
