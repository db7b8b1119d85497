-- Equations 3 to 8. One row per report group, year and disposition: the guided share, and unguided fish of all species.
with annual as (
    select * from {{ ref('int_sport__survey_shares') }}
),

settings as (
    select * from {{ ref('stg_sport__settings') }}
),

windows as (
    select
        assessment,
        annual.report_group,
        annual.disposition,
        list(annual.share order by annual.year) as shares,
        list(annual.variance order by annual.year) as variances
    from annual
    inner join settings using (assessment)
    where annual.year <= settings.last_mean_year
    group by all
    having count(*) >= 2
),

means as (
    select
        assessment,
        windows.report_group,
        windows.disposition,
        list_avg(windows.shares) as share,
        {{ mean_share_variance('windows.shares', 'windows.variances', 'settings') }} as variance
    from windows
    inner join settings using (assessment)
),

-- The first group down the chain of proxies that has a survey of its own.
sources as (
    select
        chains.assessment,
        chains.report_group,
        arg_min(chains.source_group, chains.step) as source_group
    from {{ ref('int_sport__chains') }} as chains
    semi join annual on chains.assessment = annual.assessment and chains.source_group = annual.report_group
    where chains.kind = 'proxy'
    group by all
),

shares as (
    select
        logbook.assessment,
        logbook.report_group,
        logbook.year,
        logbook.disposition,
        logbook.fish as logbook_fish,
        coalesce(annual.share, means.share) as guided_share,
        coalesce(annual.variance, means.variance) as guided_share_variance,
        if(sources.source_group = logbook.report_group, '', 'proxy_')
        || if(annual.share is null, 'mean', 'annual') as survey_rule,
        sources.source_group as survey_share_from
    from {{ ref('int_sport__logbook') }} as logbook
    left join sources using (assessment, report_group)
    left join annual
        on
            (logbook.assessment, sources.source_group, logbook.disposition, logbook.year)
            = (annual.assessment, annual.report_group, annual.disposition, annual.year)
    left join means
        on
            (logbook.assessment, sources.source_group, logbook.disposition)
            = (means.assessment, means.report_group, means.disposition)
    where logbook.species_group = 'total'
)

select
    *,
    logbook_fish / guided_share - logbook_fish as unguided_total_fish,
    logbook_fish ** 2 * guided_share_variance / guided_share ** 4 as unguided_total_variance
from shares
