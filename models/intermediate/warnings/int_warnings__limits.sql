with limits as (
    select
        assessment,
        year,
        sum(abc order by abc) as abc,
        -- Tier 6 has no biomass, so ten times its OFL stands in for the scale.
        sum(coalesce(biomass, 10 * ofl) order by component) as scale_t,
        bool_or(biomass is not null) as has_biomass
    from {{ ref('int_harvest__components') }}
    where option = 'recommended'
    group by assessment, year
    qualify year = min(year) over (partition by assessment)
),

stocks as (
    select
        limits.*,
        status.is_overfished,
        status.is_approaching_overfished,
        years.year as last_year,
        (
            select max(catch.catch_t) from {{ ref('int_yearly_catch') }} as catch
            where catch.assessment = limits.assessment and catch.year >= limits.year - 5
        ) as recent_catch_t
    from limits
    inner join {{ ref('int_years') }} as years using (assessment)
    inner join {{ ref('stock_status') }} as status using (assessment)
)

select assessment, null::varchar as model, found.code, true as is_serious, found.place, found.message
from stocks, (
    values
    (is_overfished, 'overfished', 'stock_status', 'The stock is overfished.'),
    (
        is_approaching_overfished and not is_overfished, 'approaching_overfished', 'stock_status',
        'The stock is approaching an overfished condition.'
    ),
    (
        year <= last_year, 'limits_behind_year', 'assessments: year',
        'The first limits are for ' || year || ', though the assessment reaches ' || last_year
        || '. The model behind them needs the catch, or the ages, of its later years.'
    ),
    (
        recent_catch_t > 0 and scale_t > 0 and recent_catch_t / scale_t not between 1e-4 and if(has_biomass, 0.7, 3),
        'catch_out_of_scale', 'catch: recent years',
        'The highest recent catch, ' || {{ shown('recent_catch_t') }} || ' t, is out of scale with '
        || if(has_biomass, 'a biomass of ' || {{ shown('scale_t') }}, 'an OFL of ' || {{ shown('scale_t / 10') }})
        || ' t. Check the units of catch, survey_indices and components.'
    )
) as found (is_found, code, place, message)
where found.is_found
