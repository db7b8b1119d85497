select
    assessment,
    model,
    history.year,
    history.spawning_biomass_t,
    history.f,
    history.spawning_biomass_t / points.b35_t as b_over_b35,
    history.f / points.f35 as f_over_f35,
    points.f35 * rate_multiplier(history.spawning_biomass_t / points.b40_t, points.alpha) as f_ofl,
    points.f40 * rate_multiplier(history.spawning_biomass_t / points.b40_t, points.alpha) as max_f_abc
from {{ unpack(ref('int_projection__states'), 'state.history') }} as history
inner join {{ ref('reference_points') }} as points using (assessment, model)
order by all
