with spawners as (
    select assessment, year, spawning_biomass_t as value from {{ ref('stg_spawning_stock') }}
),

curves as (
    select * rename (gear as msy_gear) from {{ ref('stg_selectivity_at_age') }}
),

inputs as (
    select
        assessment,
        model,
        states.state,
        if(settings.source_model is null, {{ list_of('spawners', ['year', 'value'], 'settings') }}, []) as spawners,
        struct_insert(
            {{ fields('settings', declared('stock_recruit', passed_to='fit_stock_recruit')) }},
            msy_selectivity := {{ list_of(
                'curves', ['sex', 'age', 'selectivity'], 'settings', ['assessment', 'msy_gear']
            ) }}
        ) as curve_settings
    from {{ ref('stg_stock_recruit__settings') }} as settings
    inner join {{ ref('int_projection__states') }} as states using (assessment, model)
),

fits as materialized (
    select
        * exclude (spawners),
        fit_stock_recruit(state, spawners, curve_settings, {{ label('inputs') }}) as fit
    from inputs
)

select
    assessment,
    model,
    'total' as area,
    state,
    curve_settings,
    fit.*
from fits
