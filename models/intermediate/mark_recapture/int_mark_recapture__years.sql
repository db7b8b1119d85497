-- One row per model and year: its totals and its fit.
with releases as (
    select * from {{ ref('stg_tag_releases') }}
),

bins as (
    select
        *,
        if(length_cm = min(length_cm) over (partition by assessment, sex), 0, length_cm) as from_cm
    from {{ ref('stg_selectivity_at_length') }}
),

lengths as (
    select
        lengths.*,
        lengths.fish * bins.selectivity as selected
    from {{ ref('stg_tag_lengths') }} as lengths
    asof join
        bins
        on lengths.assessment = bins.assessment and lengths.sex = bins.sex and lengths.length_cm >= bins.from_cm
),

-- A year's own lengths where it has them, and otherwise all years'.
selected as (
    select
        releases.assessment,
        releases.year,
        releases.sex,
        coalesce(
            sum(lengths.selected order by lengths.selected) filter (lengths.year = releases.year)
            / sum(lengths.fish) filter (lengths.year = releases.year),
            sum(lengths.selected order by lengths.selected) / sum(lengths.fish)
        ) as selected_share
    from releases
    inner join lengths on releases.assessment = lengths.assessment and releases.sex in ('all', lengths.sex)
    group by all
),

marks as (
    select
        assessment,
        settings.model,
        year,
        sex,
        marks_available(
            releases.released, releases.removed_early, releases.days_to_opening, settings.natural_mortality,
            selected.selected_share, {{ label('settings') }}
        ) as marks
    from {{ ref('stg_mark_recapture__settings') }} as settings
    inner join releases using (assessment)
    left join selected using (assessment, year, sex)
),

periods as (
    select
        recoveries.* replace (
            coalesce(recoveries.day, recoveries.date - releases.marking_date) - releases.days_to_opening as day
        )
    from {{ ref('stg_tag_recoveries') }} as recoveries
    inner join releases using (assessment, year, sex)
),

years as (
    select
        assessment,
        model,
        year,
        sum(marks order by marks) as marks_available,
        list({ 'marks': marks, 'sex': sex }) as marks
    from marks
    group by all
)

select
    years.assessment,
    years.model,
    years.year,
    years.marks_available,
    fit_mark_recapture(
        years.marks,
        {{ list_of(
            'periods', declared('tag_recoveries', but=['year', 'date']), 'years', ['assessment', 'year']
        ) }},
        {{ fields('settings', declared('mark_recapture')) }},
        { 'label': years.assessment || ', ' || years.year }
    ) as fit
from years
inner join {{ ref('stg_mark_recapture__settings') }} as settings using (assessment, model)
