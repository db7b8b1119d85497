select
    assessment,
    model,
    f,
    is_reference,
    spawning_ratio,
    catch_t,
    catch_t / {{ tonnes_per_lb() }} as catch_lb,
    dead_discards_t
from {{ unpack(ref('int_forecast__runs'), 'run.yields') }}
order by all
