select
    assessment,
    model,
    gear,
    sex,
    year,
    age,
    selectivity,
    selectivity / nullif(max(selectivity) over (partition by assessment, model, gear, year), 0) as relative_selectivity
from {{ unpack(ref('int_age_structured__fits'), 'selectivity') }}
order by all
