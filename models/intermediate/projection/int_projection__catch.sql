-- One row per projection and year from its start to its last known catch: that year's whole catch.
with years as (
    select *, unnest(range(first_year, last_year + 1))::integer as year from {{ ref('int_projection__years') }}
),

part_years as (
    select
        assessment,
        year,
        parts.catch_t as part_t,
        greatest(past.abc_t - parts.catch_t, 0) as remaining_abc_t,
        (wholes.catch_t - parts.catch_t) / nullif(greatest(past.abc_t - parts.catch_t, 0), 0) as share_taken
    from {{ ref('stg_part_year_catch') }} as parts
    inner join {{ ref('stg_past_limits') }} as past using (assessment, year)
    left join {{ ref('int_yearly_catch') }} as wholes using (assessment, year)
),

expanded as (
    select
        assessment,
        year,
        part_t + remaining_abc_t * avg(share_taken) over (
            partition by assessment order by year rows between unbounded preceding and 1 preceding
        ) as catch_t
    from part_years
),

choices as (
    select
        assessment,
        model,
        year,
        recorded.catch_t as recorded_t,
        if(year = years.assumed_year, settings.catch_t, null) as setting_t,
        coalesce(setting_t, expanded.catch_t) as assumed_t,
        year < greatest(years.last_year, years.stated_year) as is_complete
    from years
    inner join {{ ref('int_projected_models') }} as settings using (assessment, model)
    left join expanded using (assessment, year)
    left join {{ ref('int_model_yearly_catch') }} as recorded using (assessment, model, year)
)

-- An assumed catch is never below the recorded one, and gives way to it once the year is complete.
select
    assessment,
    model,
    year,
    recorded_t,
    is_complete,
    case
        when assumed_t is null or (recorded_t is not null and (is_complete or recorded_t > assumed_t)) then 'catch'
        when setting_t is not null then 'setting'
        else 'part_year'
    end as catch_source,
    if(catch_source = 'catch', recorded_t, assumed_t) as catch_t
from choices
