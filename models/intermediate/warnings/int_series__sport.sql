-- A closure explains a jump in a group and in its assemblage.
with closed as (
    select
        assessment,
        units.management_unit,
        closed.year,
        unnest([closed.species_group, species.assemblage]) as species_group
    from {{ ref('int_sport__closed') }} as closed
    inner join {{ ref('stg_sport_units') }} as units using (assessment, report_group)
    inner join {{ ref('stg_sport_species') }} as species using (assessment, species_group)
),

logbook as (
    select * from {{ ref('int_sport__unit_logbook') }}
    anti join closed using (assessment, management_unit, year, species_group)
),

samples as (
    select * from {{ ref('stg_sport_port_samples') }}
    anti join closed using (assessment, management_unit, year, species_group)
)

{{ series_of(
    'sport_logbook', 'fish', "concat_ws(' ', species_group, disposition, 'in', management_unit)", 'year', 150,
    scope='species_group || disposition', rows='logbook'
) }}
{% for column in ['harvest_fish', 'catch_fish'] %}
    union all
    {{ series_of('sport_mail_survey', column, "user_group || ' in ' || survey_area", 'year', 150) }}
{% endfor %}
union all
{{ series_of(
    'sport_port_samples', 'fish', "concat_ws(' ', species_group, user_group, 'in', management_unit, 'at ' || port)",
    'year', 150, scope='management_unit', rows='samples'
) }}
union all
{{ series_of('sport_port_weights', 'harvest_fish', "concat_ws(' ', user_group, management_unit, port)", 'year', 150) }}
union all
{{ series_of(
    'sport_estimates', 'fish', "concat_ws(' ', species_group, disposition, 'in', report_group)", 'year', 150,
    scope='species_group || disposition'
) }}
