-- The catch rows beside each model that takes catch. A row is its own unless it is another component's or area's.
with models as (
    select assessment, model, 'total' as area from {{ ref('stg_production__settings') }}
    union all
    select assessment, model, area from {{ ref('stg_age_structured__settings') }}
    union all
    select projections.assessment, projections.model, coalesce(sources.area, 'total') as area
    from {{ ref('int_projected_models') }} as projections
    left join {{ ref('stg_age_structured__settings') }} as sources
        on projections.assessment = sources.assessment and projections.source_model = sources.model
)

select
    models.model,
    catch.*,
    other.component is null and models.area in ('total', catch.area) as is_own
from models
inner join {{ ref('int_catch') }} as catch using (assessment)
left join {{ ref('int_other_components') }} as other using (assessment, model, component)
