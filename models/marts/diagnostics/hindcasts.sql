select
    assessment,
    model,
    survey,
    area,
    year,
    observed,
    predicted,
    naive,
    area = 'total' as is_total,
    coalesce(units.unit, 'index') as unit
from {{ unpack(ref('int_diagnostics__results'), 'result.hindcast') }}
left join (select assessment, survey, min(unit) as unit from {{ ref('int_indices') }} group by all) as units
    using (assessment, survey)
order by all
