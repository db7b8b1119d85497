select
    assessment,
    model,
    gear,
    area,
    sex,
    year,
    age,
    fish,
    proportion,
    mean_length_cm,
    borrowed_fish,
    n_aged,
    unsampled_share
from {{ unpack(
    ref('int_age_length_key__runs'), 'run.ages', 'assessment, model, gear, area, year, run.unsampled_share'
) }}
order by all
