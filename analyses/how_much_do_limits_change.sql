-- How does each stock's next ABC compare with the last one set?
select
    assessment,
    limits.year,
    history.abc_t as last_abc_t,
    limits.abc as abc_t,
    100 * (limits.abc / history.abc_t - 1) as change_percent
from marts.harvest_specs as limits
inner join marts.limit_history as history using (assessment)
where limits.component = 'total' and history.year = limits.year - 1 and history.abc_t > 0
order by change_percent
