select
    assessment,
    model,
    area,
    area = 'total' as is_total,
    share,
    f35,
    f40,
    f45
from {{ unpack(ref('int_area_rates__runs'), 'rates') }}
order by all
