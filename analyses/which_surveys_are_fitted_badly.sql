-- Which survey values lie more than two standard deviations from the model?
select
    assessment,
    model,
    survey,
    area,
    year,
    observed,
    predicted,
    residual
from index_fits
where abs(residual) > 2
order by abs(residual) desc
