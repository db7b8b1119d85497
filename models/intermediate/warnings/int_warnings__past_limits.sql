with past as (
    select past.*, catch.catch_t, years.year as last_year
    from {{ ref('stg_past_limits') }} as past
    inner join {{ ref('int_years') }} as years using (assessment)
    left join {{ ref('int_yearly_catch') }} as catch on past.assessment = catch.assessment and past.year = catch.year
)

select
    assessment,
    null::varchar as model,
    'overfishing' as code,
    year >= last_year - 1 as is_serious,
    'catch: ' || year as place,
    'Overfishing: the catch of ' || year || ', ' || {{ shown('catch_t') }} || ' t, was above its OFL of '
    || {{ shown('ofl_t') }} || ' t.' as message
from past
where catch_t > ofl_t

union all
select
    assessment,
    null as model,
    'part_above_whole' as code,
    year >= last_year - 1 as is_serious,
    'past_limits: ' || year as place,
    'The limits of ' || year || ' do not fall from biomass to OFL to ABC to TAC. Check their columns and units.'
        as message
from past
where tac_t > least(abc_t, ofl_t) or abc_t > ofl_t or greatest(ofl_t, abc_t) > biomass_t

union all
select
    assessment,
    null as model,
    'limit_jump' as code,
    true as is_serious,
    'past_limits: ' || past.year as place,
    'The ABC of ' || {{ shown('limits.abc') }} || ' t for ' || limits.year || ' is '
    || {{ shown('limits.abc / past.abc_t') }}
    || ' times that of ' || past.year || '. Check what changed in the inputs.' as message
from {{ ref('harvest_specs') }} as limits
inner join past using (assessment)
where limits.component = 'total' and past.abc_t > 0 and past.year between limits.year - 4 and limits.year - 1
qualify
    row_number() over (partition by assessment order by limits.year asc, past.year desc) = 1
    and limits.abc / past.abc_t not between 2 / 3 and 1.5

union all
select
    assessment,
    null as model,
    'part_above_whole' as code,
    true as is_serious,
    'part_year_catch: ' || year as place,
    'The part year''s catch of ' || {{ shown('parts.catch_t') }} || ' t is above the whole year''s, '
    || {{ shown('past.catch_t') }} || ' t.' as message
from {{ ref('stg_part_year_catch') }} as parts
inner join past using (assessment, year)
where parts.catch_t > 1.01 * past.catch_t
