select
    assessment,
    year,
    catch.catch_t,
    catch.discard_t,
    catch.discard_t / nullif(catch.catch_t, 0) as discard_rate,
    past.ofl_t,
    past.abc_t,
    past.tac_t,
    catch.catch_t / nullif(past.ofl_t, 0) as share_of_ofl,
    catch.catch_t / nullif(past.abc_t, 0) as share_of_abc,
    catch.catch_t / nullif(past.tac_t, 0) as share_of_tac,
    catch.source
from {{ ref('int_yearly_catch') }} as catch
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
order by all
