-- Areas, with habitat from the map where none is given.
select
    areas.assessment,
    areas.area,
    areas.proxy_area,
    {% if uses('habitat_map') %}
        coalesce(areas.habitat_km2, mapped.habitat_km2) as habitat_km2
    {% else %}
        areas.habitat_km2
    {% endif %}
from {{ ref('stg_areas') }} as areas
{% if uses('habitat_map') %}
    left join {{ ref('habitat_areas') }} as mapped using (assessment, area)
{% endif %}
