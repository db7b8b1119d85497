{% set area = ['assessment', 'area'] %}
with areas as (
    select assessment, area from {{ ref('stg_habitat_sets') }}
    union
    select assessment, area from {{ ref('stg_habitat_shapes') }}
),

maps as materialized (
    select
        assessment,
        settings.model,
        areas.area,
        habitat_area(
            {{ list_of(ref('stg_habitat_sets'), declared('habitat_sets', but=area), 'areas', area) }},
            {{ list_of(ref('stg_habitat_shapes'), declared('habitat_shapes', but=area), 'areas', area) }},
            {{ fields('settings', declared('habitat_map')) }},
            { 'label': assessment || ', area ' || areas.area }
        ) as habitat
    from {{ ref('stg_habitat_map__settings') }} as settings
    inner join areas using (assessment)
)

select
    assessment,
    model,
    area,
    habitat.habitat_km2,
    habitat.rock_km2,
    habitat.inferred_km2,
    habitat.n_sets_used,
    habitat.n_segments,
    habitat.n_segments_too_short
from maps
order by all
