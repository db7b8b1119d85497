-- One row per report group and each group down its chain of neighbors or of survey proxies. Step 0 is the group itself.
with recursive links as (
    select assessment, report_group, 'neighbor' as kind, neighbor as target from {{ ref('stg_sport_groups') }}
    union all
    select assessment, report_group, 'proxy' as kind, survey_proxy as target from {{ ref('stg_sport_groups') }}
),

chains as (
    select assessment, kind, report_group, report_group as source_group, target, 0 as step
    from links
    union all
    select chains.assessment, chains.kind, chains.report_group, links.report_group, links.target, chains.step + 1
    from chains
    inner join links
        on chains.assessment = links.assessment and chains.kind = links.kind and chains.target = links.report_group
    where chains.step < 100 -- the input checks refuse a circle; this keeps one from running for ever
)

select
    assessment,
    kind,
    report_group,
    source_group,
    step
from chains
