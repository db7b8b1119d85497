-- Each change, with its assessment's inputs and those of any that it takes its sport catch from.
with needed as (
    select assessment, assessment as source from {{ ref('stg_what_ifs') }}
    union
    select assessment, source_assessment from {{ ref('stg_sport_catch') }}
    semi join {{ ref('stg_what_ifs') }} using (assessment)
),

inputs as (
    {% for table in input_tables().split() %}
        select needed.assessment, '{{ table }}' as name, to_json(given)::varchar as cells
        from needed
        inner join {{ ref(table) }} as given on needed.source = given.assessment
        {{ "union all" if not loop.last }}
    {% endfor %}
),

listed as (
    select assessment, list({{ fields('inputs', ['name', 'cells']) }} order by name, cells) as input_rows
    from inputs
    group by all
)

select
    assessment,
    what_ifs.what_if,
    what_ifs.change,
    limits_after_change(assessment, what_ifs.change, listed.input_rows) as run
from {{ ref('stg_what_ifs') }} as what_ifs
inner join listed using (assessment)
