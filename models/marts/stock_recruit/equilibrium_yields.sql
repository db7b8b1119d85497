select
    *,
    'fish' as recruits_unit
from {{ unpack(ref('int_stock_recruit__fits'), 'equilibria') }}
order by all
