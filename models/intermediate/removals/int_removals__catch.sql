with removals as (
    select assessment, year, area, 'recreational' as fleet, total_t as catch_t, release_mortality_t as discard_t
    from {{ ref('recreational_removals') }}
    union all
    select assessment, year, area, 'subsistence' as fleet, removals_t as catch_t, 0 as discard_t
    from {{ ref('subsistence_removals') }}
)

select
    assessment,
    year,
    area,
    fleet,
    fleet as sector,
    'all' as sex,
    sum(catch_t order by catch_t) as catch_t,
    sum(discard_t order by discard_t) as discard_t
from removals
semi join (select * from {{ ref('stg_removals__settings') }} where count_as_catch) using (assessment)
group by all
