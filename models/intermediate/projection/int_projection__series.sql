-- The history of a rebuilt stock. A fitted one has its own, with standard errors.
with history as (
    select
        assessment,
        model,
        year,
        biomass_t as biomass,
        spawning_biomass_t as spawning_biomass,
        f as fishing_mortality,
        recruits as recruitment
    from {{ unpack(ref('int_projection__states'), 'state.history', 'assessment, model, source') }}
    where source = 'rebuilt'
)

select
    assessment,
    model,
    'total' as area,
    quantity,
    year,
    estimate,
    case quantity when 'fishing_mortality' then 'per_year' when 'recruitment' then 'fish' else 't' end as unit
from (unpivot history on biomass, spawning_biomass, fishing_mortality, recruitment into name quantity value estimate)
