select
    assessment,
    model,
    catch.year,
    catch.catch_t,
    catch.catch_source,
    settings.alpha,
    project_stock(
        struct_update(states.state, recent_f := coalesce(settings.recent_f, states.state.recent_f)),
        struct_insert(
            {{ fields('settings', declared('projection', passed_to='project_stock')) }},
            catch_t := catch.catch_t
        ),
        {{ label('settings') }}
    ) as run
from {{ ref('stg_projection__settings') }} as settings
inner join {{ ref('int_projection__states') }} as states using (assessment, model)
inner join {{ ref('int_projection__catch') }} as catch using (assessment, model)
