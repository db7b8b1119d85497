with by_series as (
    select
        assessment,
        concat_ws(' ', component, nullif(sex, 'all'), 'fleet ' || fleet, 'in ' || nullif(area, 'total')) as series,
        year,
        catch_t / nullif(sum(catch_t order by catch_t) over (partition by assessment, year), 0) as share,
        max(year) over (partition by assessment) as last_year
    from {{ ref('int_catch') }}
),

gaps as (
    select
        *,
        lag(year) over in_order as year_before,
        lag(share) over in_order as last_share,
        lead(share) over in_order as next_share,
        lead(year) over in_order as next_year
    from by_series
    window in_order as (partition by assessment, series order by year)
),

-- Catch under names that the year before lacks may be an old fleet's, renamed or pooled.
years as (
    select assessment, year - 1 as year, sum(if(year_before = gaps.year - 1, 0, share) order by share) as next_new_share
    from gaps
    group by assessment, gaps.year
),

limits_take_catch as (
    select assessment from {{ ref('int_model_catch') }} semi join {{ ref('int_limit_models') }}
        using (
            assessment,
            model
        )
    union
    select assessment from {{ ref('stg_components') }}
    where tier = 6 and reference_catch_t is null
)

-- A missing row counts as no catch. That is questioned within a fleet's years, and where it has lately stopped.
select
    assessment,
    null::varchar as model,
    'series_stops' as code,
    assessment in (select assessment from limits_take_catch) as is_serious,
    'catch: ' || series || ', ' || (year + 1) as place,
    'The catch of ' || series || ' was ' || round(100 * share)::integer || '% of the whole in ' || year
    || ', and has no row for ' || (year + 1) || ', which counts as 0. Add the row, with 0 if that is meant.' as message
from gaps
inner join years using (assessment, year)
where
    share >= 0.05
    and next_new_share < share / 2
    and if(next_year is null, last_share >= 0.05 and last_year - year <= 5, next_year > year + 1 and next_share >= 0.05)

union all
select
    assessment,
    null as model,
    'unknown_component' as code,
    true as is_serious,
    'catch: component ' || component as place,
    'The catch of ' || {{ span_of('year') }} || ' names the component ' || component
    || ', which is not in components. Models take it as their own, and Tier 6 leaves it out.' as message
from {{ ref('int_catch') }}
anti join {{ ref('stg_components') }} using (assessment, component)
semi join (select assessment from {{ ref('stg_components') }} group by assessment, option having count(*) > 1)
    using (assessment)
where component is not null
group by assessment, component
