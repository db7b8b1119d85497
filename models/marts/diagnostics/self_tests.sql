select
    assessment,
    model,
    area,
    quantity,
    year,
    count(*)::integer as n,
    median(relative_error) as median_relative_error,
    avg(relative_error order by relative_error) as mean_relative_error,
    avg(is_covered::integer) as coverage,
    area = 'total' as is_total
from {{ unpack(ref('int_diagnostics__results'), 'result.self_test') }}
group by all
order by all
