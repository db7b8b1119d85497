with by_reason as (
    select assessment, input_table, model, reason, sum(n_rows) as n_rows from {{ ref('int_use') }} group by all
    union all
    select assessment, input_table, null as model, reason, sum(n_rows) as n_rows from {{ ref('int_unread') }}
    group by all
),

counted as (
    select
        assessment,
        input_table,
        model,
        coalesce(sum(n_rows) filter (reason is null), 0) as rows_read,
        sum(n_rows) filter (reason is not null) as rows_left_out,
        string_agg(n_rows || ': ' || reason, '; ' order by reason) as reason
    from by_reason
    group by all
),

readers as (
    select assessment, input_table, models.model
    from {{ ref('stg_models') }} as models
    inner join {{ tables_of_methods() }} as readers (method, input_table) using (method)
    union all
    select assessment, input_table, null as model from {{ ref('int_input_rows') }}
),

used as (
    select
        readers.*,
        given.rows_given,
        counted.reason,
        case
            when readers.model is null then given.rows_given - coalesce(counted.rows_left_out, 0)
            when counted.model is not null then counted.rows_read
            when readers.input_table = 'settings' then 0
            else given.rows_given
        end as rows_read
    from readers
    inner join {{ ref('int_input_rows') }} as given using (assessment, input_table)
    left join counted
        on
            (readers.assessment, readers.input_table) = (counted.assessment, counted.input_table)
            and readers.model is not distinct from counted.model
)

select
    assessment,
    input_table,
    model,
    rows_given::integer as rows_given,
    rows_read::integer as rows_read,
    (rows_given - rows_read)::integer as rows_left_out,
    coalesce(reason, if(rows_read < rows_given, 'they are for other models', null)) as reason
from used
order by all
