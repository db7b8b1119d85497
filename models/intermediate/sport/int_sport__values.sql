-- The estimates under the names that published_values uses, such as black_harvest and black_harvest_cv.
with estimates as (
    select assessment, species_group, disposition, report_group as area, year, estimate, cv, variance
    from {{ ref('sport_removals') }}
    union all
    select assessment, species_group, disposition, region || ' total' as area, year, estimate, cv, variance
    from {{ ref('sport_regional_totals') }}
)

select
    assessment,
    settings.model as computed_by,
    species_group || '_' || disposition || if(part = 'estimate', '', '_' || part) as quantity,
    area,
    year,
    value
from (unpivot estimates on estimate, cv, variance into name part value value)
inner join {{ ref('stg_sport__settings') }} as settings using (assessment)
