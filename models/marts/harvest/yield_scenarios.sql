with limits as (
    select
        limits.*,
        components.recent_f,
        count(*) over (partition by assessment) = 1 as is_alone
    from (
        select * from {{ ref('harvest_options') }}
        where option = 'recommended'
        qualify year = min(year) over (partition by assessment)
    ) as limits
    inner join {{ ref('stg_components') }} as components using (assessment, option, component)
    qualify
        bool_and(limits.tier in ('4', '5', '6')) over (partition by assessment)
        and bool_or(limits.tier != '6') over (partition by assessment)
),

-- The five whole years before the assessment's own.
recent_catch as (
    select
        limits.assessment,
        limits.component,
        sum(catch.catch_t order by catch.catch_t) / count(distinct catch.year) as mean_catch_t
    from limits
    inner join {{ ref('int_catch') }} as catch
        on limits.assessment = catch.assessment and (limits.is_alone or limits.component = catch.component)
    where catch.year between limits.year - 6 and limits.year - 2
    group by all
),

scenarios (scenario, description) as (
    values
    (1, 'The highest rate allowed'),
    (2, 'The recommended rate'),
    (3, 'The mean rate of the last five years'),
    (4, 'Half of the highest rate allowed'),
    (5, 'No fishing')
),

yields as (
    select
        limits.assessment,
        limits.component,
        limits.year,
        limits.biomass,
        scenarios.scenario,
        scenarios.description,
        case scenarios.scenario
            when 1 then limits.max_abc
            when 2 then limits.abc
            when 3
                then
                    coalesce(
                        limits.recent_f * limits.biomass,
                        recent_catch.mean_catch_t,
                        if(limits.tier = '6', limits.abc, null)
                    )
            when 4 then limits.max_abc / 2
            else 0
        end as yield_t
    from limits
    left join recent_catch using (assessment, component)
    cross join scenarios
)

select
    assessment,
    component,
    year,
    scenario,
    description,
    yield_t / nullif(biomass, 0) as f,
    yield_t,
    false as is_total
from yields
union all
select
    assessment,
    'total' as component,
    year,
    scenario,
    description,
    null as f,
    if(count(yield_t) = count(*), sum(yield_t order by yield_t), null) as yield_t,
    true as is_total
from yields
semi join (
    select assessment from {{ ref('harvest_options') }}
    where option = 'recommended' and component = 'total'
)
    using (assessment)
group by all
order by all
