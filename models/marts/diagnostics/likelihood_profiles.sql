select
    assessment,
    model,
    parameter,
    value,
    component,
    if(starts_with(parameter, 'log_'), exp(value), value) as natural_value,
    nll,
    nll - min(nll) over (partition by assessment, model, parameter, component) as delta_nll,
    component = 'total' as is_total,
    {{ unit_of("regexp_replace(parameter, '^log_', '')") }} as unit
from {{ unpack(ref('int_diagnostics__results'), 'result.profile') }}
order by all
