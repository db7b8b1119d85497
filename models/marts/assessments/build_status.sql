select assessment, true as is_built, null::varchar as reason from {{ ref('stg_assessments') }}
union all
select assessment, false as is_built, reason from {{ ref('int_left_out') }}
order by all
