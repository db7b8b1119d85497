-- One row an estimate to make and user group: the first share that applies. In order, the logbook's own count; the
-- year's port sample; the mean of port samples; those two of each neighbor in turn; the logbook's mean.
with wanted as (
    select
        assessment,
        report_group,
        logbook.year,
        logbook.disposition,
        species.species_group,
        species.assemblage,
        species.fallback,
        users.user_group,
        users.user_group = 'guided' and logbook.year >= coalesce(species.logbook_first_year, 9999) as is_counted
    from {{ ref('int_sport__logbook') }} as logbook
    inner join {{ ref('stg_sport_groups') }} as areas using (assessment, report_group)
    inner join {{ ref('stg_sport_species') }} as species using (assessment)
    cross join (values ('guided'), ('unguided')) as users (user_group)
    where
        logbook.species_group = 'total'
        and species.assemblage is not null
        and areas.region = coalesce(species.region, areas.region)
),

from_ports as (
    select
        wanted.assessment,
        wanted.report_group,
        wanted.year,
        wanted.disposition,
        wanted.species_group,
        wanted.user_group,
        if(chains.step = 0, '', 'neighbor_') || ports.rule as rule,
        chains.source_group,
        ports.share,
        ports.variance
    from wanted
    inner join {{ ref('int_sport__chains') }} as chains using (assessment, report_group)
    inner join {{ ref('int_sport__port_shares') }} as ports using (assessment, species_group, user_group)
    where
        chains.kind = 'neighbor'
        and (chains.step = 0 or wanted.fallback = 'neighbor')
        and ports.report_group = chains.source_group
        and wanted.year = coalesce(ports.year, wanted.year)
    qualify row_number() over (
        partition by
            wanted.assessment, wanted.report_group, wanted.year, wanted.disposition, wanted.species_group,
            wanted.user_group
        order by chains.step, ports.year nulls last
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
