-- One row per model and survey year, with strata summed.
select
    settings.assessment,
    settings.model,
    indices.survey,
    indices.year,
    sum(indices.value order by indices.value) as value,
    sqrt(sum((indices.value * indices.cv) ** 2 order by indices.area))
    / sum(indices.value order by indices.value) as cv
from {{ ref('stg_production__settings') }} as settings
inner join {{ ref('int_indices') }} as indices
    on settings.assessment = indices.assessment and indices.survey = coalesce(settings.survey, indices.survey)
where indices.year between coalesce(settings.first_year, 0) and coalesce(settings.last_year, 9999)
group by all
