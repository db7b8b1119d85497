select
    *,
    'fish' as recruits_unit
from {{ unpack(ref('int_stock_recruit__fits'), 'pairs') }}
order by all
