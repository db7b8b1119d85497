select
    assessment,
    model,
    term,
    level,
    x,
    effect,
    se
from {{ unpack(ref('int_cpue__fits'), 'effects') }}
order by all
