-- One row per report group, year, user group and species group: fish sampled, and their fraction of all fish.
with given as (
    select
        assessment,
        units.report_group,
        management_unit,
        samples.year,
        samples.user_group,
        samples.port,
        species_group,
        samples.fish,
        samples.is_counted,
        species.assemblage is null and species_group != 'total' as is_assemblage,
        samples.year >= coalesce(species.port_first_year, 0) as is_looked_for
    from {{ ref('stg_sport_port_samples') }} as samples
    inner join {{ ref('stg_sport_units') }} as units using (assessment, management_unit)
    left join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    where units.report_group is not null
),

counts as (
    select
        *,
        coalesce(
            sum(fish) filter (species_group = 'total') over one_sample,
            sum(fish) filter (is_assemblage) over one_sample
        ) as total_fish,
        bool_or(port is null) over (partition by assessment, management_unit, year, user_group) as has_whole_sample
    from given
    window one_sample as (partition by assessment, management_unit, year, user_group, port)
),

pooled as (
    select
        assessment,
        report_group,
        year,
        user_group,
        species_group,
        sum(fish)::double as fish,
        sum(total_fish order by total_fish)::double as total_fish
    from counts
    where (port is null or not has_whole_sample) and species_group != 'total' and is_looked_for
    group by all
    having bool_and(is_counted)
),

-- Each port's fractions, weighted by the harvest landed there.
weighted as (
    select
        assessment,
        counts.report_group,
        year,
        user_group,
        counts.species_group,
        sum(weights.harvest_fish * counts.fish / counts.total_fish order by management_unit, port)
        / nullif(sum(weights.harvest_fish order by management_unit, port), 0) as share
    from counts
    inner join
        {{ ref('stg_sport_port_weights') }} as weights
        using (assessment, management_unit, year, user_group, port)
    where counts.total_fish > 0
    group by all
)

select
    assessment,
    report_group,
    year,
    user_group,
    species_group,
    pooled.fish,
    pooled.total_fish,
    coalesce(already_weighted.share, weighted.share, pooled.fish / pooled.total_fish) as share_of_total
from pooled
left join weighted using (assessment, report_group, year, user_group, species_group)
left join {{ ref('stg_sport_weighted_shares') }} as already_weighted
    using (assessment, report_group, year, user_group, species_group)
where pooled.total_fish > 0
