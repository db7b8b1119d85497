-- A part is estimated from other counts than its whole, so it may pass it by chance, above all where a mean stands in.
with nested as (
    select
        parts.*,
        species.part_of,
        wholes.estimate as whole_fish,
        case
            when disposition = 'release' and 'annual' in (wholes.guided_rule, wholes.unguided_rule)
                then parts.estimate > 1.1 * wholes.estimate + 10
            else parts.estimate > 2 * wholes.estimate + 50 and not (wholes.is_closed and disposition = 'harvest')
        end as is_far_above
    from {{ ref('sport_removals') }} as parts
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    inner join (select * rename (species_group as part_of) from {{ ref('sport_removals') }}) as wholes
        using (assessment, part_of, report_group, year, disposition)
    where parts.estimate > wholes.estimate * (1 + 1e-9)
),

samples as (
    select
        *,
        median(share) over earlier as usual_share,
        count(*) over earlier as n_earlier
    from {{ ref('int_sport__port_shares') }}
    where rule = 'annual' and not is_closed
    window earlier as (
        partition by assessment, report_group, user_group, species_group order by year
        rows between unbounded preceding and 1 preceding
    )
),

retention as (
    select
        assessment,
        report_group,
        species_group as logged_group,
        year,
        sum(fish) filter (disposition = 'release') / nullif(sum(fish), 0) as released_share
    from {{ ref('int_sport__logbook') }}
    group by all
),

changes as (
    select
        *,
        median(released_share) over (
            partition by assessment, report_group, logged_group order by year
            rows between unbounded preceding and 1 preceding
        ) as usual_released_share
    from retention
),

-- A group all but leaves the port samples. Under a closure, guides also release more of it or of its assemblage.
vanished as (
    select
        assessment,
        report_group,
        species_group,
        year,
        bool_or(changes.released_share > changes.usual_released_share + 0.1) is true as is_released_more
    from samples
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
    inner join changes using (assessment, report_group, year)
    where
        changes.logged_group in (species_group, species.assemblage)
        and samples.n_earlier >= 2
        and samples.share < samples.usual_share / 5
        and samples.usual_share * samples.sample_size >= 15
    group by all
)

select
    assessment,
    null::varchar as model,
    'undeclared_closure' as code,
    bool_or(is_released_more) as is_serious,
    'sport_closures: ' || species_group || ' in ' || report_group || ', ' || min(year) as place,
    'In ' || {{ span_of('year') }} || ', ' || species_group || ' fell below a fifth of its usual share of the port '
    || 'samples of ' || report_group || if(bool_or(is_released_more), ', while guides released more', '')
    || '. If anglers could not keep it, its releases are far too low: give sport_closures a row for it, and for each '
    || 'group whose share that changes.' as message
from vanished
group by assessment, species_group, report_group

union all
select
    assessment,
    null as model,
    'part_above_whole' as code,
    is_far_above as is_serious,
    'sport_species: ' || species_group || ' ' || disposition || ' in ' || report_group || ', ' || {{ span_of('year') }}
        as place,
    'The ' || disposition || ' of ' || part_of || ' in ' || report_group || ' is below that of ' || species_group
    || ', which is part of it, in ' || string_agg(year, ', ' order by year) || ': '
    || round(arg_max(whole_fish, year))::bigint || ' against ' || round(arg_max(estimate, year))::bigint || ' fish in '
    || max(year) || '. Check the port samples, and that sport_closures has any closure to retention.' as message
from nested
group by assessment, species_group, part_of, disposition, report_group, is_far_above

union all
select
    assessment,
    null as model,
    'part_above_whole' as code,
    units.report_group is not null and excess.part_fish > 1.05 * excess.whole_fish + 10 as is_serious,
    'sport_logbook: ' || concat_ws(', ', excess.part, excess.disposition, management_unit, excess.year) as place,
    'The logbook has ' || excess.part_fish::bigint || ' fish of ' || excess.part || ' but '
    || excess.whole_fish::bigint || ' of ' || excess.whole || ' in ' || management_unit || ', ' || excess.year || ' ('
    || excess.disposition || '). Each count is used as it stands. Check them for a typing slip.' as message
from {{ ref('int_sport__logbook_excess') }} as excess
inner join {{ ref('stg_sport_units') }} as units using (assessment, management_unit)
