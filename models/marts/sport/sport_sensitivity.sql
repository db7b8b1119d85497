with logbook as (
    select * from {{ ref('int_sport__logbook') }}
),

-- A group's share of the year's guided fish, among the groups with a survey of their own.
survey_minus_logbook as (
    select
        assessment,
        'survey_minus_logbook' as comparison,
        disposition as quantity,
        report_group,
        survey.guided_fish / sum(survey.guided_fish order by survey.guided_fish) over one_year
        - logbook.fish / nullif(sum(logbook.fish) over one_year, 0) as difference
    from {{ ref('int_sport__survey_shares') }} as survey
    inner join logbook using (assessment, report_group, year, disposition)
    where logbook.species_group = 'total'
    window one_year as (partition by assessment, year, disposition)
),

-- A species' share of the guided harvest, in years with a full sample.
port_minus_logbook as (
    select
        assessment,
        'port_minus_logbook' as comparison,
        ports.species_group as quantity,
        report_group,
        ports.share_of_total - parts.fish / nullif(wholes.fish, 0) as difference
    from {{ ref('int_sport__port_samples') }} as ports
    inner join logbook as parts using (assessment, report_group, year, species_group)
    inner join logbook as wholes using (assessment, report_group, year, disposition)
    inner join {{ ref('stg_sport__settings') }} as settings using (assessment)
    where
        ports.user_group = 'guided'
        and disposition = 'harvest'
        and wholes.species_group = 'total'
        and ports.total_fish >= settings.least_sample
),

differences as (
    select
        assessment,
        comparison,
        quantity,
        report_group,
        list(100 * difference) as points
    from (
        select * from survey_minus_logbook
        union all
        select * from port_minus_logbook
    )
    where difference is not null
    group by all
    having count(*) >= 2
),

resampled as materialized (
    select
        differences.*,
        bootstrap_mean(differences.points, settings.bootstrap_draws, settings.seed) as mean
    from differences
    inner join {{ ref('stg_sport__settings') }} as settings using (assessment)
)

select
    assessment,
    comparison,
    quantity,
    report_group,
    len(points)::integer as n_years,
    mean.estimate as mean_difference_points,
    mean.lower as lower_points,
    mean.upper as upper_points
from resampled
order by all
