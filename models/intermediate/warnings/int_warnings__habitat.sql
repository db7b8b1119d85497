with areas as (
    select
        *,
        biomass_t / nullif(sum(biomass_t order by biomass_t) over (partition by assessment, model), 0) as share
    from {{ ref('habitat_biomass') }}
    semi join {{ ref('int_limit_models') }} using (assessment, model)
),

surveyed as (
    select assessment, area, max(year) as last_year, max(gap) as longest_gap
    from (
        select *, year - lag(year) over (partition by assessment, survey, area order by year) as gap
        from {{ ref('int_indices') }}
        where unit = 'fish_per_km2'
    )
    group by all
)

select
    assessment,
    areas.model,
    'proxy_in_force' as code,
    surveyed.last_year > areas.year - 10 as is_serious,
    'areas: ' || area || ', proxy_area' as place,
    'The area ' || area || ' takes the density of its proxy, ' || areas.density_area || ', though it was surveyed in '
    || surveyed.last_year || '. Empty its proxy_area to use that survey.' as message
from areas
inner join surveyed using (assessment, area)
where areas.density_area != area

union all
select
    areas.assessment,
    areas.model,
    'stale_survey' as code,
    areas.share >= 0.05 as is_serious,
    'survey_indices: ' || areas.area || ', ' || areas.density_year as place,
    'The density of ' || areas.area || ' is from ' || areas.density_year || ', ' || (years.year - areas.density_year)
    || ' years ago, and ' || round(100 * areas.share)::integer || '% of the biomass rests on it. Add any later survey.'
        as message
from areas
inner join {{ ref('int_years') }} as years using (assessment)
inner join surveyed on areas.assessment = surveyed.assessment and areas.density_area = surveyed.area
where years.year - areas.density_year > least(coalesce(surveyed.longest_gap, 4), 8)

union all
-- A lone estimate has no series to stand out from, so only its size can show a wrong unit.
select
    assessment,
    null as model,
    'unusual_value' as code,
    true as is_serious,
    'survey_indices: ' || survey || ' in ' || area || ', ' || year as place,
    'A density of ' || {{ shown('value') }} || ' fish per square kilometre is over one fish per ten square metres. '
    || 'Check its unit.' as message
from {{ ref('stg_survey_indices') }}
where unit = 'fish_per_km2' and value > 1e5
