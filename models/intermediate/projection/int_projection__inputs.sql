with catches as (
    select
        assessment,
        model,
        list(catch_t order by year) as catches_t,
        arg_max(catch_source, year) as catch_source
    from {{ ref('int_projection__catch') }}
    group by all
    having count(catch_t) = count(*)
),

prey as (
    select distinct assessment from {{ ref('stg_components') }}
    where is_sea_lion_prey
),

future as (
    select assessment, year, catch_t as value from {{ ref('stg_future_catch') }}
),

settings as (
    select
        given.* replace (if(years.assumed_year = years.last_year, given.next_year_catch_t, null) as next_year_catch_t),
        years.last_year,
        -- A projection that no component names follows the stock.
        coalesce(
            (
                select bool_or(components.is_sea_lion_prey) from {{ ref('stg_components') }} as components
                where components.assessment = given.assessment and components.model = given.model
            ),
            given.assessment in (select prey.assessment from prey)
        ) as is_sea_lion_prey
    from {{ ref('stg_projection__settings') }} as given
    inner join {{ ref('int_projection__years') }} as years using (assessment, model)
)

select
    assessment,
    model,
    settings.last_year as year,
    catches.catches_t[-1] as catch_t,
    catches.catch_source,
    settings.alpha,
    struct_update(states.state, recent_f := coalesce(settings.recent_f, states.state.recent_f)) as state,
    struct_insert(
        {{ fields('settings', declared('projection', passed_to='project_stock') + ['is_sea_lion_prey']) }},
        catch_t := catches.catches_t[1],
        later_catches_t := catches.catches_t[2:],
        future_catches_t := coalesce({{ list_of('future', ['year', 'value'], 'settings') }}, [])
    ) as options
from settings
inner join {{ ref('int_projection__states') }} as states using (assessment, model)
inner join catches using (assessment, model)
