-- One row per model: its settings, with the years that it fits and the gears that it has.
with gears as (
    select
        assessment,
        model,
        list(gear) as gears,
        list(gear) filter (selectivity = 'given') as gears_with_given_selectivity
    from {{ rows_for_models(ref('stg_gears'), 'gear', ref('stg_age_structured__settings')) }}
    group by all
),

catch_years as (
    select assessment, model, min(year) as first_year, max(year) as last_year
    from {{ ref('int_model_catch') }}
    where is_own
    group by all
)

select
    settings.* replace (
        coalesce(settings.first_year, catch_years.first_year) as first_year,
        coalesce(settings.last_year, catch_years.last_year) as last_year
    ),
    gears.gears,
    gears.gears_with_given_selectivity
from {{ ref('stg_age_structured__settings') }} as settings
left join gears using (assessment, model)
left join catch_years using (assessment, model)
