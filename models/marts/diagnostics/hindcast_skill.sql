select
    assessment,
    model,
    survey,
    count(*)::integer as n,
    sum(abs(ln(predicted / observed)) order by area, year)
    / nullif(sum(abs(ln(naive / observed)) order by area, year), 0) as mase
from {{ ref('hindcasts') }}
group by all
order by all
