select
    assessment,
    model,
    year,
    catch_t,
    catch_source,
    alpha,
    project_stock(state, options, {{ label('inputs') }}) as run
from {{ ref('int_projection__inputs') }} as inputs
