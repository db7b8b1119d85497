-- One row per projection: the state that it starts from, whether rebuilt, given or fitted.
with settings as (
    select
        *,
        first_biomass_t as biomass_t,
        first_spawning_biomass_t as spawning_biomass_t
    from {{ ref('int_projected_models') }}
),

schedules as (
    select
        given.*,
        numbers.fish as numbers
    from {{ ref('int_projection__schedules') }} as given
    left join {{ ref('stg_starting_numbers') }} as numbers using (assessment, sex, age)
),

at_age as (
    select * from schedules
    where not is_first
),

first_at_age as (
    select * from schedules
    where is_first
),

history as (
    select
        assessment,
        model,
        year,
        max(estimate) filter (quantity = 'biomass') as biomass_t,
        max(estimate) filter (quantity = 'spawning_biomass') as spawning_biomass_t,
        max(estimate) filter (quantity = 'fishing_mortality') as f,
        max(estimate) filter (quantity = 'recruitment') as recruits
    from {{ ref('stg_external_series') }}
    group by all
    having count(*) = 4
),

recruitment as (
    select assessment, year, fish as value from {{ ref('stg_recruitment') }}
),

catches as (
    select assessment, model, catch.year, catch.catch_t as value
    from {{ ref('int_model_yearly_catch') }} as catch
    inner join {{ ref('int_projection__years') }} as years using (assessment, model)
    where catch.year < years.first_year
    union all
    select assessment, model, year, catch_t as value from {{ ref('int_projection__catch') }}
    where catch_t is not null
),

unfitted as (
    select
        settings.*,
        years.first_year as year,
        {{ list_of('at_age', at_age_fields(), 'settings', ['assessment', 'model']) }} as at_age,
        {{ list_of('first_at_age', at_age_fields(), 'settings', ['assessment', 'model']) }} as first_year_at_age,
        {{ list_of(
            'history', ['year', 'biomass_t', 'spawning_biomass_t', 'f', 'recruits'], 'settings', ['assessment', 'model']
        ) }} as history,
        {{ list_of('recruitment', ['year', 'value'], 'settings') }} as recruitment,
        {{ list_of('catches', ['year', 'value'], 'settings', ['assessment', 'model']) }} as catches
    from settings
    inner join {{ ref('int_projection__years') }} as years using (assessment, model)
    where settings.source_model is null
)

select
    assessment,
    model,
    'rebuilt' as source,
    rebuild_stock(
        at_age,
        recruitment,
        catches,
        {{ fields('unfitted', declared('projection', passed_to='rebuild_stock') + [
            'biomass_t', 'spawning_biomass_t'
        ]) }},
        {{ label('unfitted') }}
    ) as state
from unfitted
where first_biomass_t is not null

union all by name
select
    assessment,
    model,
    'given' as source,
    {{ fields('unfitted', ['year', 'at_age', 'recruitment', 'spawning_time', 'history', 'first_year_at_age']) }}
        as state
from unfitted
where first_biomass_t is null

union all by name
select
    settings.assessment,
    settings.model,
    'fitted' as source,
    fits.state
from settings
inner join {{ ref('int_age_structured__fits') }} as fits
    on settings.assessment = fits.assessment and settings.source_model = fits.model
where fits.summary.converged
