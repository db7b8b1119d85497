select
    assessment,
    model,
    year,
    run.points.f35,
    run.points.f40,
    run.points.b100_t,
    run.points.b40_t,
    run.points.b35_t,
    alpha,
    run.mean_recruits,
    run.recruit_cv,
    run.natural_mortality,
    catch_t,
    catch_source,
    run.spawning_biomass_t,
    run.is_overfished,
    run.is_approaching_overfished,
    run.first_recruit_year,
    run.last_recruit_year,
    'fish' as recruits_unit
from {{ ref('int_projection__runs') }}
order by all
