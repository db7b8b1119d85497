-- How does each stock's next ABC compare with the one now in force?
select
    assessment,
    arg_min_null(value, year) filter (period = 'last_year') as last_abc,
    arg_min(value, year) filter (period = 'this_year') as abc,
    100 * (abc / last_abc - 1) as change_percent
from executive_summary
where quantity = 'abc'
group by assessment
order by change_percent
