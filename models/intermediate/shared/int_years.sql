-- One row per assessment: its last year, which a later catch moves on.
select
    assessment,
    assessments.year as stated_year,
    greatest(assessments.year, max(catch.year)) as year
from {{ ref('stg_assessments') }} as assessments
left join {{ ref('int_yearly_catch') }} as catch using (assessment)
group by assessment, assessments.year
