-- Equations 21 and 28: a species' mean share in the logbook, for groups with too few port samples.
with yearly as (
    select
        parts.assessment,
        parts.report_group,
        parts.disposition,
        parts.species_group,
        parts.year,
        if(wholes.species_group = 'total', 'unguided', 'guided') as user_group,
        parts.fish / wholes.fish as share
    from {{ ref('int_sport__logbook') }} as parts
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    inner join {{ ref('stg_sport__settings') }} as settings using (assessment)
    inner join {{ ref('int_sport__logbook') }} as wholes using (assessment, report_group, year, disposition)
    anti join {{ ref('int_sport__closed') }} as closed
        on
            (parts.assessment, parts.report_group, parts.species_group, parts.year)
            = (closed.assessment, closed.report_group, closed.species_group, closed.year)
    where
        species.fallback = 'logbook'
        and wholes.species_group in (species.assemblage, 'total')
        and wholes.fish > 0
        and parts.year <= settings.last_mean_year
),

windows as (
    select
        assessment,
        report_group,
        disposition,
        species_group,
        user_group,
        list(share order by year) as shares
    from yearly
    group by all
    having count(*) >= 2
)

select
    assessment,
    report_group,
    disposition,
    species_group,
    user_group,
    list_avg(shares) as share,
    prediction_variance_known(shares) as variance
from windows
