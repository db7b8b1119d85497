-- One row per model and year with a catch of its own. The year's official total applies where all of it is the model's.
with summed as (
    select
        assessment,
        model,
        year,
        sum(catch_t order by catch_t) filter (is_own) as catch_t,
        bool_and(is_own) as is_whole
    from {{ ref('int_model_catch') }}
    group by all
)

select
    assessment,
    model,
    year,
    if(summed.is_whole is false, summed.catch_t, totals.catch_t) as catch_t
from (
    select assessment, model from {{ ref('stg_production__settings') }}
    union all
    select assessment, model from {{ ref('int_projected_models') }}
) as models
inner join {{ ref('int_yearly_catch') }} as totals using (assessment)
left join summed using (assessment, model, year)
where summed.is_whole is not false or summed.catch_t is not null
