select
    assessment,
    model,
    gear,
    year,
    key_area,
    sex,
    length_cm,
    age,
    probability,
    n_aged,
    borrowed_from_cm
from {{ unpack(ref('int_age_length_key__runs'), 'run.cells', 'assessment, model, gear, year') }}
order by all
