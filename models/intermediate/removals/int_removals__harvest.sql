-- Harvest of all species, with each year that has no survey yet projected from the years before it.
with harvest as (
    select * from {{ ref('stg_recreational_harvest') }}
),

histories as (
    select
        wanted.assessment,
        wanted.year,
        wanted.area,
        wanted.sector,
        wanted.part_year_fish,
        { 'label': concat_ws(' ', wanted.assessment, wanted.area, wanted.sector, wanted.year) } as label,
        arg_max(known.harvest_fish, known.year) as last_fish,
        list({ 'year': known.year, 'value': known.harvest_fish }) as series,
        list({ 'part_year': known.part_year_fish, 'whole_year': known.harvest_fish })
        filter (known.part_year_fish is not null) as pairs
    from harvest as wanted
    inner join harvest as known using (assessment, area, sector)
    where wanted.harvest_fish is null and known.harvest_fish is not null and known.year < wanted.year
    group by all
),

projections as materialized (
    select *, project_from_part_year(part_year_fish, pairs, label) as projected
    from histories
    where part_year_fish is not null
    union all
    select *, forecast_series(series, year, label) as projected
    from histories
    where part_year_fish is null
),

projected as (
    select
        projections.*,
        settings.at_least_last_year and part_year_fish is null and last_fish > projected.estimate as is_raised
    from projections
    inner join {{ ref('stg_removals__settings') }} as settings using (assessment)
)

select
    assessment,
    year,
    area,
    sector,
    harvest.stock_share,
    coalesce(harvest.harvest_fish, if(is_raised, last_fish, projected.projected.estimate)) as harvest_fish,
    coalesce(projected.projected.se, harvest.se) ** 2 as variance,
    if(is_raised, 'last_year', coalesce(projected.projected.method, 'survey')) as harvest_method
from harvest
left join projected using (assessment, year, area, sector)
