-- One row per assessment and input table that it has rows in.
select
    assessment,
    input_table,
    count(*) as rows_given
from (
    {% for table in input_tables().split() %}
        select assessment, '{{ table }}' as input_table from {{ ref(table) }}
        {{ "union all" if not loop.last }}
    {% endfor %}
)
group by all
