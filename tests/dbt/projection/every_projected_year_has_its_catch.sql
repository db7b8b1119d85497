select
    assessment,
    assessment || ', model ' || model || ' has no catch of its own for ' || string_agg(year, ', ' order by year)
    || '. Add it to catch, 0 if there was none.' as message
from {{ ref('int_projection__catch') }}
where catch_t is null
group by assessment, model
