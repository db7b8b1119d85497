with species as (
    select * from {{ ref('stg_sport_species') }}
),

logbook_totals as (
    select
        assessment,
        management_unit,
        logbook.year,
        logbook.disposition,
        units.report_group,
        sum(logbook.fish) filter (species_group = 'total') as fish,
        sum(logbook.fish) filter (species_group != 'total' and species.assemblage is null) as assemblage_fish
    from {{ ref('int_sport__unit_logbook') }} as logbook
    inner join {{ ref('stg_sport_units') }} as units using (assessment, management_unit)
    left join species using (assessment, species_group)
    group by all
),

-- Groups may overlap, as yelloweye lies within the demersal shelf group, so this is worth a look and not a fault.
sampled_groups as (
    select
        assessment,
        samples.report_group,
        samples.year,
        samples.user_group,
        species.assemblage as species_group,
        sum(samples.fish) as fish
    from {{ ref('int_sport__port_samples') }} as samples
    inner join species using (assessment, species_group)
    where species.assemblage is not null and species.logbook_first_year is null
    group by all
)

select
    assessment,
    'outside_study' as flag,
    management_unit as area,
    year,
    disposition || ': in no report group' as detail,
    fish
from logbook_totals
where report_group is null and fish > 0

union all
select
    assessment,
    'total_above_assemblages',
    management_unit,
    year,
    disposition || ': fish of no assemblage',
    fish - assemblage_fish
from logbook_totals
where fish > assemblage_fish

union all
select
    assessment,
    if(whole = 'total', 'total_below_assemblages', 'logged_above_assemblage'),
    management_unit,
    year,
    disposition || ': more of ' || part || ' than of ' || whole,
    part_fish - whole_fish
from {{ ref('int_sport__logbook_excess') }}

union all
select assessment, 'not_counted', management_unit, year, user_group || ': no sample of ' || species_group, 0
from {{ ref('stg_sport_port_samples') }}
where not is_counted

union all
select assessment, 'no_logbook_rows', report_group, year, disposition || ': taken as no fish', 0
from {{ ref('int_sport__logbook') }}
where species_group = 'total' and not has_rows

union all
select
    assessment,
    'groups_above_assemblage',
    report_group,
    year,
    user_group || ': sampled groups exceed ' || species_group,
    sampled_groups.fish - wholes.fish
from sampled_groups
inner join
    {{ ref('int_sport__port_samples') }} as wholes
    using (assessment, report_group, year, user_group, species_group)
where sampled_groups.fish > wholes.fish
order by all
