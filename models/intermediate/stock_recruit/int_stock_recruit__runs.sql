-- One row per component that names a curve: its limits. A curve that none names has a row too, for its status.
with catches as (
    select assessment, model, list(catch_t order by year) as catches_t
    from {{ ref('int_projection__catch') }}
    group by all
    having count(catch_t) = count(*)
),

rules as (
    select
        given.* replace (if(years.assumed_year = years.last_year, given.next_year_catch_t, null) as next_year_catch_t),
        years.last_year,
        catches.catches_t,
        components.option,
        components.component,
        coalesce(components.tier, 1) as tier,
        components.f_abc,
        components.is_sea_lion_prey,
        components.b100_t,
        components.assessed_share
    from {{ ref('stg_stock_recruit__settings') }} as given
    inner join {{ ref('int_projection__years') }} as years using (assessment, model)
    inner join catches using (assessment, model)
    left join {{ ref('stg_components') }} as components using (assessment, model)
)

select
    assessment,
    model,
    rules.option,
    rules.component,
    rules.last_year,
    stock_recruit_limits(
        fits.state,
        fits.curve_settings,
        fits.points,
        {{ fields('rules', declared('stock_recruit', passed_to='stock_recruit_limits') + [
            'tier', 'catches_t', 'f_abc', 'is_sea_lion_prey', 'b100_t', 'assessed_share'
        ]) }},
        {{ label('rules') }}
    ) as run
from rules
inner join {{ ref('int_stock_recruit__fits') }} as fits using (assessment, model)
where fits.summary.converged
