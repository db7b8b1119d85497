with totals as (
    select
        assessment,
        model,
        sum(vulnerable_fish order by vulnerable_fish) as vulnerable_fish,
        sum(exploited_fish order by exploited_fish) as exploited_fish,
        sum(exploited_biomass_t order by exploited_biomass_t) as exploited_biomass_t
    from {{ ref('forecast_at_age') }}
    group by all
)

select
    assessment,
    model,
    runs.year,
    runs.starting_abundance,
    totals.vulnerable_fish,
    totals.exploited_fish,
    totals.exploited_biomass_t,
    totals.exploited_biomass_t / {{ tonnes_per_lb() }} as exploited_biomass_lb,
    runs.run.f_abc,
    runs.run.abc_t,
    runs.run.abc_t / {{ tonnes_per_lb() }} as abc_lb,
    runs.run.dead_discards_t,
    runs.run.dead_discards_t / {{ tonnes_per_lb() }} as dead_discards_lb,
    'fish' as abundance_unit
from {{ ref('int_forecast__runs') }} as runs
inner join totals using (assessment, model)
order by all
