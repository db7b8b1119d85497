-- The models on which a recommended limit, or its apportionment, rests.
select distinct
    components.assessment,
    sources.source_model as model
from {{ ref('stg_components') }} as components
inner join {{ ref('int_model_sources') }} as sources
    on
        components.assessment = sources.assessment
        and sources.model in (components.model, components.apportionment_model)
where components.option = 'recommended'
