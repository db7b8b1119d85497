-- The settings of every model that carries numbers at age forward, so that all follow one set of rules on years.
select * from {{ ref('stg_projection__settings') }}
union all by name
select assessment, model, source_model, spawning_time, catch_t, next_year_catch_t, catch_year
from {{ ref('stg_stock_recruit__settings') }}
