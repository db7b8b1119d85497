-- One row per projection: the year of its starting numbers, the last year with a known catch, and the year that its
-- assumed catch stands for. Limits are for the two years after the last.
with settings as (
    select * from {{ ref('int_projected_models') }}
),

known as (
    select assessment, model, year from {{ ref('int_model_yearly_catch') }}
    union all
    select assessment, model, catch_year as year from settings
    where catch_t is not null
    union all
    select assessment, settings.model, parts.year
    from settings inner join {{ ref('stg_part_year_catch') }} as parts using (assessment)
),

starts as (
    select
        settings.*,
        assessments.year as stated_year,
        last_known.year as last_known_year,
        numbers.year as numbers_year,
        case
            when settings.source_model is not null then fits.state.year
            when settings.first_biomass_t is not null then greatest(assessments.year, last_known.year)
            else coalesce(numbers.year, assessments.year)
        end as first_year
    from settings
    inner join {{ ref('stg_assessments') }} as assessments using (assessment)
    left join (select assessment, model, max(year) as year from known group by all) as last_known
        using (assessment, model)
    left join (select assessment, max(year) as year from {{ ref('stg_starting_numbers') }} group by all) as numbers
        using (assessment)
    left join {{ ref('int_age_structured__fits') }} as fits
        on settings.assessment = fits.assessment and settings.source_model = fits.model
)

select
    assessment,
    model,
    stated_year,
    numbers_year,
    first_year,
    greatest(first_year, last_known_year) as last_year,
    coalesce(catch_year, first_year) as assumed_year
from starts
where first_year is not null
