select
    assessment,
    model,
    year,
    sex,
    day,
    examined,
    recaptured,
    other_removed,
    catch,
    'fish' as unit
from {{ unpack(ref('int_mark_recapture__years'), 'fit.periods', 'assessment, model, year') }}
order by all
