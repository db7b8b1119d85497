-- Indices as given, and as computed from field data.
select
    assessment,
    survey,
    area,
    year,
    value,
    cv,
    unit,
    'input' as source
from {{ ref('stg_survey_indices') }}
