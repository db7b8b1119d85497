-- A report group with no estimate leaves its region with no total, and its stock's catch too low.
with given as (
    select distinct assessment, species_group, disposition, year from {{ ref('stg_sport_estimates') }}
),

estimated as (
    select distinct assessment, species_group, report_group from {{ ref('sport_removals') }}
),

lacking as (
    select * from given
    inner join estimated using (assessment, species_group)
    anti join {{ ref('sport_removals') }} using (assessment, species_group, disposition, report_group, year)
)

select
    assessment,
    null::varchar as model,
    'series_stops' as code,
    true as is_serious,
    'sport_estimates: ' || species_group || ' ' || disposition || ' in ' || report_group || ', '
    || {{ span_of('year') }} as place,
    'The ' || disposition || ' of ' || species_group || ' in ' || report_group || ' has no estimate for '
    || string_agg(year, ', ' order by year) || ', though other report groups have. Its region then has no total, and'
    || ' it adds nothing to a catch. Add the rows, with 0 if that is meant.' as message
from lacking
group by assessment, species_group, disposition, report_group
