-- Equations 1 and 2. One row per report group, year and disposition, where the group's own mail survey is adequate.
with by_disposition as (
    select
        *,
        'harvest' as disposition,
        harvest_fish as fish,
        harvest_variance as variance
    from {{ ref('stg_sport_mail_survey') }}
    union all
    select
        *,
        'release' as disposition,
        catch_fish - harvest_fish as fish,
        catch_variance + harvest_variance as variance
    from {{ ref('stg_sport_mail_survey') }}
),

-- The rule on responses applies to an area, not to a year.
paired as (
    select
        assessment,
        survey_area,
        year,
        disposition,
        guided.fish as guided_fish,
        guided.variance as guided_variance,
        unguided.fish as unguided_fish,
        unguided.variance as unguided_variance
    from (select * from by_disposition where user_group = 'guided') as guided
    inner join (select * from by_disposition where user_group = 'unguided') as unguided
        using (assessment, survey_area, year, disposition)
    inner join {{ ref('stg_sport__settings') }} as settings using (assessment)
    qualify
        max(least(guided.responses, unguided.responses)) over (partition by assessment, survey_area)
        >= settings.least_responses
)

select
    areas.assessment,
    areas.report_group,
    paired.year,
    paired.disposition,
    paired.guided_fish,
    paired.guided_fish / (paired.guided_fish + paired.unguided_fish) as share,
    share_variance(paired.guided_fish, paired.guided_variance, paired.unguided_fish, paired.unguided_variance)
        as variance
from {{ ref('stg_sport_groups') }} as areas
inner join paired
    on areas.assessment = paired.assessment and paired.survey_area = coalesce(areas.survey_area, areas.report_group)
where paired.guided_fish + paired.unguided_fish > 0
