select
    components.assessment || ', component ' || components.component || ' has no catch limit: '
    || coalesce('model ' || components.model || ' gave no biomass.', 'the reference years have no catch.') as message
from {{ ref('stg_components') }} as components
anti join {{ ref('harvest_options') }} as limits using (assessment, option, component)
-- depends_on: {{ ref('harvest_specs') }}
