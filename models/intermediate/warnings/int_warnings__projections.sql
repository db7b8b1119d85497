with projections as (
    select
        assessment,
        model,
        settings.catch_t as assumed_t,
        settings.next_year_catch_t,
        settings.catch_year,
        years.* exclude (assessment, model),
        states.source,
        points.mean_recruits,
        settings.b100_t as given_b100_t,
        list_avg([row.value for row in states.state.recruitment]) as past_recruits,
        points.spawning_biomass_t / points.b100_t as depletion,
        list_min([each.age for each in states.state.at_age]) as first_age,
        list_sum([row.numbers for row in states.state.at_age if row.age = first_age]) as youngest,
        -- One year class can fail, but three together do not.
        list_sum([row.numbers for row in states.state.at_age if row.age < first_age + 3]) / 3 as young,
        assumed.catch_source,
        assumed.recorded_t,
        assumed.is_complete is not false as is_complete,
        year_before.catch_t as year_before_t,
        (assessment, model) in (select (assessment, model) from {{ ref('int_limit_models') }}) as sets_limit
    from {{ ref('int_projected_models') }} as settings
    inner join {{ ref('int_projection__years') }} as years using (assessment, model)
    inner join {{ ref('int_projection__states') }} as states using (assessment, model)
    inner join (
        select assessment, model, mean_recruits, spawning_biomass_t, b100_t from {{ ref('reference_points') }}
        union all
        select assessment, model, mean_recruits, spawning_biomass_t, unfished_spawning_biomass_t as b100_t
        from {{ ref('msy_reference_points') }}
    ) as points
        using (assessment, model)
    left join (select * rename (year as assumed_year) from {{ ref('int_projection__catch') }}) as assumed
        using (assessment, model, assumed_year)
    left join (
        select
            assessment, model, year + 1 as first_year,
            catch_t
        from {{ ref('int_model_yearly_catch') }}
    ) as year_before
        using (assessment, model, first_year)
)

select assessment, model, found.code, found.is_serious and sets_limit as is_serious, found.place, found.message
from projections, (
    values
    (
        source = 'given' and numbers_year is null and year_before_t is not null,
        'undated_input', true, 'starting_numbers: year',
        'The starting numbers have no year, so they are taken for those of ' || first_year || ', and the catch of '
        || (first_year - 1) || ' is not taken from them. Give them their year.'
    ),
    (
        coalesce(assumed_t, next_year_catch_t) is not null and catch_year is null and year_before_t is not null,
        'undated_input', assumed_t is not null and (recorded_t is null or first_year > stated_year),
        'settings: catch_year',
        'The assumed catch has no year, so it is taken for that of ' || first_year || '. Give the setting catch_year.'
    ),
    (
        assumed_t is not null and catch_source is distinct from 'setting',
        'assumed_catch_unused', not is_complete and recorded_t > 1.05 * assumed_t, 'settings: catch_t, '
        || assumed_year,
        'The catch_t of ' || {{ shown('assumed_t') }} || ' t for ' || assumed_year || ' is not used: '
        || if(is_complete, 'that year is complete.', 'more has been recorded, ' || {{ shown('recorded_t') }} || ' t.')
    ),
    (
        next_year_catch_t is not null and assumed_year != last_year,
        'assumed_catch_unused', false, 'settings: next_year_catch_t, ' || (assumed_year + 1),
        'The next_year_catch_t is for ' || (assumed_year + 1)
        || ', which is not the first year of limits, so it is not used.'
    ),
    (
        catch_source = 'setting' and assumed_t > 20 * greatest(recorded_t, year_before_t) and year_before_t > 0,
        'value_jump', true, 'settings: catch_t, ' || assumed_year,
        'The catch_t of ' || {{ shown('assumed_t') }} || ' t is far above the recorded catches. Check its unit.'
    ),
    (
        source != 'fitted' and young > 0 and (young < 0.005 * mean_recruits or youngest > 30 * mean_recruits),
        'stock_out_of_scale', true, 'recruitment: fish',
        'The first age holds ' || {{ shown('youngest') }} || ' fish, and mean recruitment is '
        || {{ shown('mean_recruits') }} || '. Give recruitment and starting_numbers both in fish.'
    ),
    (
        given_b100_t is not null and mean_recruits / past_recruits not between 0.2 and 5,
        'stock_out_of_scale', true, 'settings: b100_t',
        'The b100_t of ' || {{ shown('given_b100_t') }} || ' t needs ' || {{ shown('mean_recruits / past_recruits') }}
        || ' times the mean of past recruitment. Give it in tonnes of female spawners.'
    ),
    (
        depletion not between 0.01 and 4,
        'stock_out_of_scale', true, if(source = 'given', 'starting_numbers: fish', 'models: ' || model),
        'Spawning biomass is ' || {{ shown('depletion') }}
        || ' times the unfished level. Check the units of the inputs.'
    )
) as found (is_found, code, is_serious, place, message)
where found.is_found

union all
select
    assessment,
    projections.model,
    'assumed_catch_unused' as code,
    false as is_serious,
    'future_catch: ' || future.year as place,
    'The future catch of ' || future.year || ' is not used: '
    || case
        when future.year <= projections.last_year then 'that year''s catch is known.'
        when future.year = projections.last_year + 1 then 'next_year_catch_t stands for that year.'
        else 'the projection ends before it.'
    end as message
from projections
inner join {{ ref('stg_future_catch') }} as future using (assessment)
where future.year - projections.last_year not between if(
    projections.next_year_catch_t is not null and projections.assumed_year = projections.last_year, 2, 1
) and 13
