select
    assessment,
    assessment || ': the ' || fleet || ' catch of ' || year || ' is in the catch table and is also computed, '
    || 'so it would count twice. Remove one.' as message
from {{ ref('int_catch') }}
group by assessment, fleet, year
having count(distinct source) > 1
