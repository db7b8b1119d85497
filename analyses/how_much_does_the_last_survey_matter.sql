-- How far does each biomass survey's smoothed estimate move if its last year is left out?
with surveys as (
    select
        *,
        max(year) over (partition by assessment, survey) as last_year
    from marts.abundance_indices
    where area = 'total' and unit = 't' and value > 0 and cv > 0
),

smoothed as (
    select
        assessment,
        survey,
        smooth_survey(list({ 'year': year, 'value': value, 'cv': cv })) as with_last,
        smooth_survey(list({ 'year': year, 'value': value, 'cv': cv }) filter (year < last_year)) as without_last
    from surveys
    group by assessment, survey
    having count(*) > 3
)

select
    assessment,
    survey,
    with_last.series[-1].estimate as with_last_t,
    without_last.series[-1].estimate as without_last_t
from smoothed
order by all
