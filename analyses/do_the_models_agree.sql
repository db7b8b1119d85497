-- Where an assessment has several models, how far apart are their biomasses in the last year that they share?
select
    assessment,
    year,
    count(*) as n_models,
    min(estimate) as lowest_t,
    max(estimate) as highest_t
from time_series
where quantity = 'biomass' and area = 'total'
group by assessment, year
having count(*) > 1
qualify row_number() over (partition by assessment order by count(*) desc, year desc) = 1
order by assessment
