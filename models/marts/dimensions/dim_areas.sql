with names as (
    select assessment, unnest([area, management_area, region]) as area from {{ ref('stg_areas') }}
    union
    select assessment, area from {{ ref('stg_catch_breakdowns') }}
    union
    select assessment, area from {{ ref('stg_sampling_effort') }}
    union
    select assessment, 'total' from {{ ref('stg_assessments') }}
)

select
    assessment,
    area,
    coalesce(areas.name, if(area = 'total', 'Whole stock', {{ in_words('area') }})) as area_name,
    area = 'total' as is_total,
    coalesce(areas.management_area, area) as management_area,
    coalesce(areas.region, area) as region,
    areas.habitat_km2
from names
left join {{ ref('stg_areas') }} as areas using (assessment, area)
where area is not null
order by all
