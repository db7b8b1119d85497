select
    assessment,
    model,
    survey,
    count(*)::integer as n,
    sum(abs(ln(predicted / observed))) / nullif(sum(abs(ln(naive / observed))), 0) as mase
from {{ ref('hindcasts') }}
group by all
order by all
