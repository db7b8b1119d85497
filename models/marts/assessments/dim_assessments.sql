select
    assessments.assessment,
    assessments.stock,
    assessments.region,
    assessments.year,
    assessments.provenance,
    assessments.citation,
    string_agg(distinct models.method, ', ' order by models.method) as methods
from {{ ref('stg_assessments') }} as assessments
left join {{ ref('stg_models') }} as models using (assessment)
group by all
order by all
