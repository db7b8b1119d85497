-- The groups of input rows that no model reads, each with the reason of the model that came nearest to reading it.
with readers as (
    select * from {{ tables_of_methods() }} as declared (method, input_table)
    where input_table not in ('areas', 'catch', 'catch_totals') -- these also serve the limits and the catch marts
),

modelled as (
    select assessment, input_table from {{ ref('stg_models') }} inner join readers using (method)
)

select
    assessment,
    input_table,
    series,
    position,
    max(n_rows) as n_rows,
    arg_min(kind, list_position(['newer', 'expected', 'minor', 'name'], kind)) as kind,
    arg_min(reason, (list_position(['newer', 'expected', 'minor', 'name'], kind), model)) as reason
from {{ ref('int_use') }}
semi join readers using (input_table)
group by all
having count(kind) = count(*)

union all
select assessment, input_table, 'all', null, rows_given, 'minor', 'no model has a method that reads this table'
from {{ ref('int_input_rows') }}
semi join readers using (input_table)
anti join modelled using (assessment, input_table)
