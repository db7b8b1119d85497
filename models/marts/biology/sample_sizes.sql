with given as (
    select * from {{ ref('stg_sampling_effort') }}
),

-- The areas' sum stands in for a total that is not given.
listed as (
    select * from given
    union all by name
    select
        assessment,
        gear,
        'total' as area,
        kind,
        year,
        sum(fish)::integer as fish,
        if(count(hauls) = count(*), sum(hauls), null)::integer as hauls,
        if(count(fish_collected) = count(*), sum(fish_collected), null)::integer as fish_collected
    from given
    group by assessment, gear, kind, year
    having not bool_or(given.area = 'total')
)

select
    assessment,
    gear,
    kind,
    year,
    area,
    area = 'total' as is_total,
    fish,
    hauls,
    fish_collected,
    fish / nullif(hauls, 0) as fish_per_haul,
    fish / nullif(max(fish) over (partition by assessment, gear, kind, year), 0) as share_of_total
from listed
order by all
