-- One row a projection: its starting year, and that year's whole catch.
with settings as (
    select * from {{ ref('stg_projection__settings') }}
),

years as (
    select
        settings.assessment,
        settings.model,
        assessments.year
    from settings
    inner join {{ ref('stg_assessments') }} as assessments using (assessment)
    where settings.source_model is null and settings.first_biomass_t is null
    union all
    select
        settings.assessment,
        settings.model,
        greatest(assessments.year, max(catch.year)) as year
    from settings
    inner join {{ ref('stg_assessments') }} as assessments using (assessment)
    inner join {{ ref('int_yearly_catch') }} as catch using (assessment)
    where settings.source_model is null and settings.first_biomass_t is not null
    group by settings.assessment, settings.model, assessments.year
    union all
    select
        settings.assessment,
        settings.model,
        fits.state.year
    from settings
    inner join {{ ref('int_age_structured__fits') }} as fits
        on settings.assessment = fits.assessment and settings.source_model = fits.model
    where fits.summary.converged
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
)

select
    assessment,
    model,
    year,
    coalesce(settings.catch_t, expanded.catch_t, recorded.catch_t) as catch_t,
    case
        when settings.catch_t is not null then 'setting'
        when expanded.catch_t is not null then 'part_year'
        else 'catch'
    end as catch_source
from years
inner join settings using (assessment, model)
left join expanded using (assessment, year)
left join {{ ref('int_yearly_catch') }} as recorded using (assessment, year)
