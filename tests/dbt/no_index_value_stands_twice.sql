select
    assessment,
    assessment || ': survey ' || survey || ' has ' || area || ' in ' || year || ' from '
    || string_agg(source, ' and ' order by source) || '. Remove one, or give it another survey name.' as message
from {{ ref('int_indices') }}
group by assessment, survey, area, year
having count(*) > 1
