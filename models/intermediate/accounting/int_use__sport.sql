{% set models = ref('stg_sport__settings') %}
with units as (
    select assessment, management_unit, report_group from {{ ref('stg_sport_units') }}
),

mail as (
    select
        survey.*,
        (survey.assessment, survey.survey_area) in (
            select (assessment, coalesce(survey_area, report_group)) from {{ ref('stg_sport_groups') }}
        ) as has_group,
        min(survey.responses) over (partition by survey.assessment, survey.survey_area, survey.year) as fewest
    from {{ ref('stg_sport_mail_survey') }} as survey
),

mail_areas as (
    select
        *,
        max(fewest) over (partition by assessment, survey_area) as responses_in_best_year,
        count(*) over (partition by assessment, survey_area) > count(distinct year) over (partition by assessment)
            as has_most_years
    from mail
),

samples as (
    select * from {{ ref('stg_sport_port_samples') }}
    inner join units using (assessment, management_unit)
    left join {{ ref('stg_sport_species') }} using (assessment, species_group)
),

weights as (
    select weights.*, sampled.port is not null as has_sample
    from {{ ref('stg_sport_port_weights') }} as weights
    left join (select distinct assessment, year, management_unit, user_group, port from samples) as sampled
        using (assessment, year, management_unit, user_group, port)
),

logbook as (
    select logbook.assessment, logbook.year, units.report_group
    from {{ ref('stg_sport_logbook') }} as logbook
    left join {{ ref('stg_sport_stat_areas') }} as stat_areas using (assessment, stat_area)
    inner join units
        on
            logbook.assessment = units.assessment
            and units.management_unit = coalesce(logbook.management_unit, stat_areas.management_unit)
),

logged_years as (
    select assessment, min(year) as first_logged, max(year) as last_logged
    from {{ ref('int_sport__unit_logbook') }}
    group by all
)

{% set outside = ('given.report_group is null', 'expected', 'their unit is in no report group') %}
{{ use_of('sport_mail_survey', 'given.survey_area', 'given.year', models, [
    ('not given.has_group and given.has_most_years', 'minor', 'the area is outside the study'),
    ('not given.has_group', 'name', 'no row of sport_groups has this survey_area'),
    ('given.responses_in_best_year < readers.least_responses', 'expected', 'the area never has enough responses')
], rows='mail_areas') }}
union all
{{ use_of('sport_port_samples', "given.species_group || ' in ' || given.management_unit", 'given.year', models, [
    outside,
    ('given.year < given.port_first_year', 'minor', "they are before the group's port_first_year")
], rows='samples') }}
union all
{{ use_of('sport_port_weights', "concat_ws(' ', given.management_unit, given.port, given.user_group)", 'given.year',
    models, [
    ('not given.has_sample', 'minor', 'the port has no sample')
], rows='weights') }}
union all
{{ use_of('sport_logbook', "coalesce(given.report_group, '')", 'given.year', models, [outside], rows='logbook') }}
union all
{{ use_of('sport_units', 'given.management_unit', 'null', models, [
    ('given.first_logged is null', 'expected', 'there is no logbook to pool')
], rows='(from units left join logged_years using (assessment))') }}
{% for table in ['sport_closures', 'sport_borrowed_shares'] %}
    union all
    {{ use_of(table, "concat_ws(' in ', given.species_group, given.report_group)", 'given.first_year', models, [
        (
            '(given.first_year <= given.last_logged and given.last_year >= given.first_logged) is not true', 'minor',
            'the logbook has none of their years'
        )
    ], rows='(from ' ~ ref('stg_' ~ table) ~ ' left join logged_years using (assessment))') }}
{% endfor %}
