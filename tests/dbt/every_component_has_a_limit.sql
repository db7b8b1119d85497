-- A failed fit has a test of its own, which says why.
select
    assessment,
    assessment || ', component ' || components.component || ' has no catch limit: '
    || coalesce('model ' || model || ' gave no biomass.', 'the reference years have no catch.') as message
from {{ ref('stg_components') }} as components
anti join {{ ref('harvest_options') }} using (assessment, option, component)
anti join {{ ref('int_failed_models') }} using (assessment, model)
-- depends_on: {{ ref('harvest_specs') }}
