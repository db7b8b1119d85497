-- Which printed figures does the build not reproduce, and why?
select
    assessment,
    source,
    status,
    agreement,
    note,
    count(*) as n_figures,
    max(abs(relative_error)) as largest_error
from reproduction
where status != 'matches'
group by all
order by all
