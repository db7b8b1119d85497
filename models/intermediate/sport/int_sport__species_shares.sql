-- One row per estimate to make and user group: the first share that applies. In order, the logbook's own count; the
-- year's port sample; a lender's; the mean of samples; sample and mean of each neighbor in turn; the logbook's mean.
with estimates as (
    select
        assessment,
        report_group,
        logbook.year,
        logbook.disposition,
        species.species_group,
        species.assemblage,
        species.fallback,
        users.user_group,
        users.user_group = 'guided'
        and (species.assemblage is null or logbook.year >= coalesce(species.logbook_first_year, 9999)) as is_counted
    from {{ ref('int_sport__logbook') }} as logbook
    inner join {{ ref('stg_sport_groups') }} as areas using (assessment, report_group)
    inner join {{ ref('stg_sport_species') }} as species using (assessment)
    cross join (values ('guided'), ('unguided')) as users (user_group)
    where
        logbook.species_group = 'total'
        and areas.region = coalesce(species.region, areas.region)
        and (
            species.assemblage is not null
            or (species.is_estimated and (areas.neighbor is null or species.fallback = 'neighbor'))
        )
),

wanted as (
    select estimates.*, closed.year is not null as is_closed
    from estimates
    left join {{ ref('int_sport__closed') }} as closed using (assessment, report_group, species_group, year)
),

sources as (
    select wanted.*, chains.source_group, chains.step, false as is_lender
    from wanted
    inner join {{ ref('int_sport__chains') }} as chains using (assessment, report_group)
    where chains.kind = 'neighbor' and (chains.step = 0 or wanted.fallback = 'neighbor')
    union all
    select wanted.*, loans.source_group, 0 as step, true as is_lender
    from wanted
    inner join {{ ref('stg_sport_borrowed_shares') }} as loans using (assessment, report_group, species_group)
    where wanted.year between loans.first_year and loans.last_year
),

from_ports as (
    select
        sources.assessment,
        sources.report_group,
        sources.year,
        sources.disposition,
        sources.species_group,
        sources.user_group,
        if(sources.source_group = sources.report_group, '', 'neighbor_') || ports.rule as rule,
        sources.source_group,
        ports.share,
        ports.variance
    from sources
    inner join {{ ref('int_sport__port_shares') }} as ports using (assessment, species_group, user_group)
    where
        ports.report_group = sources.source_group
        and if(ports.year is null, not sources.is_lender, ports.year = sources.year)
        -- A sample taken under a closure describes only a harvest under one.
        and (ports.is_closed is not true or (sources.is_closed and sources.disposition = 'harvest'))
    qualify row_number() over (
        partition by
            sources.assessment, sources.report_group, sources.year, sources.disposition, sources.species_group,
            sources.user_group
        order by sources.step, ports.year nulls last, sources.is_lender
    ) = 1
)

select
    assessment,
    report_group,
    year,
    disposition,
    species_group,
    user_group,
    wanted.assemblage,
    wanted.is_closed,
    case
        when wanted.is_counted then 'census'
        when from_ports.share is not null then from_ports.rule
        when from_logbook.share is not null then 'logbook_mean'
    end as rule,
    if(wanted.is_counted, report_group, coalesce(from_ports.source_group, report_group)) as source_group,
    if(wanted.is_counted, null, coalesce(from_ports.share, from_logbook.share)) as share,
    if(wanted.is_counted, null, coalesce(from_ports.variance, from_logbook.variance)) as variance
from wanted
left join from_ports using (assessment, report_group, year, disposition, species_group, user_group)
left join {{ ref('int_sport__logbook_shares') }} as from_logbook
    using (assessment, report_group, disposition, species_group, user_group)
