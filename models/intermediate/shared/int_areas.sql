-- Areas, with habitat from the map where none is given.
select
    areas.assessment,
    areas.area,
    areas.proxy_area,
    coalesce(areas.habitat_km2, mapped.habitat_km2) as habitat_km2
from {{ ref('stg_areas') }} as areas
left join {{ ref('habitat_areas') }} as mapped using (assessment, area)
