with surveys as (
    select
        assessment,
        survey,
        area,
        concat_ws(' in ', survey, nullif(area, 'total')) as series,
        year,
        lead(year) over (partition by assessment, survey, area order by year) - year as gap
    from {{ ref('int_indices') }}
),

dated as (
    select assessment, 'survey_indices' as input_table, series, year from surveys
    union all
    select assessment, 'catch' as input_table, 'all fleets' as series, year from {{ ref('int_yearly_catch') }}
    union all
    select assessment, 'mean_weights' as input_table, area as series, year from {{ ref('stg_mean_weights') }}
)

-- One later year is the usual way to bring an assessment up to date.
select
    assessment,
    null::varchar as model,
    'data_after_year' as code,
    true as is_serious,
    input_table || ': ' || series || ', ' || max(dated.year) as place,
    'The data of ' || input_table || ' (' || series || ') reach ' || max(dated.year) || ', '
    || (max(dated.year) - assessments.year) || ' years past the assessment''s, ' || assessments.year
    || '. Check for a typing slip, or update the year in assessments.' as message
from dated
inner join {{ ref('stg_assessments') }} as assessments using (assessment)
where dated.year > assessments.year + 1
group by assessment, input_table, series, assessments.year

union all
select
    assessment,
    null as model,
    'year_gap' as code,
    true as is_serious,
    'survey_indices: ' || series || ', ' || year as place,
    'The survey of ' || year || ' stands ' || gap || ' years before the next. Check it for a typing slip.' as message
from surveys
qualify gap > 25 and year = min(year) over (partition by assessment, series)
