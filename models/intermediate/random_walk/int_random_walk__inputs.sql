-- One row per model: the arguments of its fit.
with settings as (
    select * from {{ ref('stg_random_walk__settings') }}
),

observations as (
    select
        settings.assessment,
        settings.model,
        indices.survey,
        indices.unit,
        indices.year,
        coalesce(indices.survey = settings.second_survey, false) as is_second,
        {{ fields('indices', ['year', 'value', 'cv', 'area']) }} as observation
    from settings
    inner join {{ ref('int_indices') }} as indices
        on
            settings.assessment = indices.assessment
            and indices.survey in (coalesce(settings.survey, indices.survey), settings.second_survey)
),

surveys as (
    select
        assessment,
        model,
        max(year) as last_year,
        min(survey) filter (not is_second) as survey,
        min(unit) filter (not is_second) as unit,
        list(observation order by observation) filter (not is_second) as observations,
        list(observation order by observation) filter (is_second) as second_index
    from observations
    group by all
),

strata as (
    select
        assessment,
        list({{ fields('areas', declared('areas', passed_to='fit_random_walk')) }} order by area) as strata
    from {{ ref('stg_areas') }} as areas
    group by all
)

select
    settings.assessment,
    settings.model,
    surveys.observations,
    surveys.second_index,
    strata.strata,
    struct_insert(
        {{ fields('settings', declared('random_walk', but=['last_year', 'survey', 'apportion_by'])) }},
        last_year := coalesce(settings.last_year, greatest(assessments.year, surveys.last_year)),
        survey := surveys.survey,
        unit := surveys.unit
    ) as options
from settings
inner join {{ ref('int_years') }} as assessments using (assessment)
left join surveys using (assessment, model)
left join strata using (assessment)
anti join {{ ref('int_blocked_models') }} using (assessment, model)
