with fitted as (
    select *, year - lag(year) over (partition by assessment, model, survey, area order by year) as gap
    from {{ ref('index_fits') }}
    semi join {{ ref('int_limit_models') }} using (assessment, model)
    where not is_fitted_elsewhere
),

-- One row per stratum or index that a limit rests on.
strata as (
    select assessment, model, survey, area, min(year) as first_year, max(year) as last_year, max(gap) as longest_gap
    from fitted
    group by all
),

shares as (
    select assessment, model, area, latest / max(latest) over (partition by assessment, model) as share
    from (
        select assessment, model, area, arg_max(estimate, year) as latest from {{ ref('int_series') }}
        where quantity = 'biomass'
        group by all
    )
),

judged as (
    select
        strata.*,
        years.year - strata.last_year as age,
        age > least(coalesce(strata.longest_gap, 4), 8) as is_overdue,
        if(area = 'total' or settings.model is null, null, shares.share) as share,
        strata.survey = settings.second_survey as is_second,
        settings.model is not null as is_smoothed
    from strata
    inner join {{ ref('int_years') }} as years using (assessment)
    left join {{ ref('stg_random_walk__settings') }} as settings using (assessment, model)
    left join shares using (assessment, model, area)
)

select
    assessment,
    model,
    'stale_survey' as code,
    if(
        is_smoothed,
        is_second is not true and coalesce(share, 1) >= 0.05,
        bool_and(is_overdue) over (partition by assessment, model)
    ) as is_serious,
    'survey_indices: ' || concat_ws(' in ', survey, nullif(area, 'total')) || ', ' || last_year as place,
    'The last survey of ' || concat_ws(' in ', survey, nullif(area, 'total')) || ' was in ' || last_year || ', ' || age
    || ' years ago' || coalesce(', and ' || round(100 * share)::integer || '% of the biomass rests on it', '')
    || '. Add any later one.' as message
from judged
qualify is_overdue

union all
select
    ended.assessment,
    ended.model,
    'strata_never_overlap' as code,
    true as is_serious,
    'survey_indices: ' || ended.survey || ' in ' || ended.area as place,
    'The stratum ' || ended.area || ' ends in ' || ended.last_year || ', before '
    || string_agg(begun.area, ' and ' order by begun.area)
    || ' began. Each is carried through every year, so ground that was'
    || ' split or renamed counts twice. Give it under the same strata throughout.' as message
from judged as ended
inner join judged as begun using (assessment, model, survey)
where ended.last_year < begun.first_year and ended.is_second is not true
group by ended.assessment, ended.model, ended.survey, ended.area, ended.last_year
