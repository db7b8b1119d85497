-- Equations 11, 12, 15, 16 and their yelloweye twins: a group's own species shares. A row with no year is the mean.
with settings as (
    select * from {{ ref('stg_sport__settings') }}
),

species as (
    select assessment, species_group, coalesce(assemblage, species_group) as assemblage
    from {{ ref('stg_sport_species') }}
    where assemblage is not null or is_estimated
),

-- A guided share is of the assemblage, which the logbook counts; an unguided share is of all fish.
shares as (
    select
        assessment,
        parts.report_group,
        parts.year,
        parts.user_group,
        species_group,
        parts.share_of_total / if(parts.user_group = 'guided', nullif(wholes.share_of_total, 0), 1) as share,
        if(parts.user_group = 'guided', wholes.fish, parts.total_fish) as sample_size
    from {{ ref('int_sport__port_samples') }} as parts
    inner join species using (assessment, species_group)
    inner join (select * rename (species_group as assemblage) from {{ ref('int_sport__port_samples') }}) as wholes
        using (assessment, report_group, year, user_group, assemblage)
),

annual as (
    select
        shares.*,
        shares.share * (1 - least(shares.share, 1)) / (shares.sample_size - 1) as variance,
        closed.year is not null as is_closed
    from shares
    inner join settings using (assessment)
    left join {{ ref('int_sport__closed') }} as closed using (assessment, report_group, species_group, year)
    where shares.sample_size >= settings.least_sample and shares.share is not null
),

first_years as (
    select assessment, min(year) as first_year from {{ ref('int_sport__logbook') }} group by all
),

windows as (
    select
        assessment,
        annual.report_group,
        annual.user_group,
        annual.species_group,
        list(annual.share order by annual.year) as shares,
        list(annual.variance order by annual.year) as variances
    from annual
    inner join settings using (assessment)
    inner join first_years using (assessment)
    where annual.year between first_years.first_year and settings.last_mean_year and not annual.is_closed
    group by all
    having count(*) >= min(settings.least_years)
)

select
    assessment,
    report_group,
    user_group,
    species_group,
    year,
    'annual' as rule,
    share,
    variance,
    sample_size,
    is_closed
from annual
union all by name
select assessment, report_group, user_group, species_group, 'given_mean' as rule, share, variance
from {{ ref('stg_sport_mean_shares') }}
union all by name
select
    assessment,
    report_group,
    user_group,
    species_group,
    'mean' as rule,
    list_avg(windows.shares) as share,
    {{ mean_share_variance('windows.shares', 'windows.variances', 'settings') }} as variance
from windows
inner join settings using (assessment)
anti join {{ ref('stg_sport_mean_shares') }} using (assessment, report_group, user_group, species_group)
