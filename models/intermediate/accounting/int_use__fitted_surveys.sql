with fitters as (
    select assessment, model, survey, area_survey as other_survey, first_year, last_year, false as drops_zeros
    from {{ ref('stg_production__settings') }}
    union all
    select assessment, model, survey, second_survey as other_survey, first_year, last_year, zeros = 'missing'
    from {{ ref('stg_random_walk__settings') }}
),

-- A survey that runs for years beside the others is one of its own. A short or a later one may be misnamed.
spans as (
    select assessment, survey, count(distinct year) as n_years, min(year) as first_year, max(year) as last_year
    from {{ ref('int_indices') }}
    group by all
),

given as (
    select
        indices.*,
        spans.n_years >= 4 and exists (
            select 1 from spans as other
            where
                other.assessment = spans.assessment and other.survey != spans.survey
                and other.last_year > spans.first_year
        ) as stands_beside
    from {{ ref('stg_survey_indices') }} as indices
    inner join spans using (assessment, survey)
)

{% set is_other = "given.survey != readers.survey and given.survey != coalesce(readers.other_survey, '')" %}
{{ use_of('survey_indices', survey_series(), 'given.year', 'fitters', [
    (is_other ~ ' and given.stands_beside', 'minor', 'the model fits another survey'),
    (is_other, 'name', 'no setting of the model names this survey'),
    ('given.value = 0 and readers.drops_zeros', 'expected', 'zeros are taken as missing')
] + outside_years(), rows='given') }}
