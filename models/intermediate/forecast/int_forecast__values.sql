select assessment, model as computed_by, quantity, 'total' as area, year, value
from (
    unpivot {{ ref('forecasts') }} on exploited_fish, exploited_biomass_lb, abc_lb, dead_discards_lb
    into name quantity value value
)
union all
select
    assessment, model, replace(quantity, 'f_', 'f' || round(100 * spawning_ratio)::integer || '_'), 'total', year, value
from (unpivot {{ ref('forecast_yields') }} on f as f_rate, catch_lb as f_catch_lb into name quantity value value)
inner join {{ ref('forecasts') }} using (assessment, model)
where is_reference
