{{ series_of(
    'sport_logbook', 'fish', "concat_ws(' ', species_group, disposition, 'in', management_unit)", 'year', 150,
    scope='species_group || disposition', rows=ref('int_sport__unit_logbook')
) }}
{% for column in ['harvest_fish', 'catch_fish'] %}
    union all
    {{ series_of('sport_mail_survey', column, "user_group || ' in ' || survey_area", 'year', 150) }}
{% endfor %}
union all
{{ series_of(
    'sport_port_samples', 'fish', "concat_ws(' ', species_group, user_group, 'in', management_unit, 'at ' || port)",
    'year',
    150, scope='management_unit'
) }}
union all
{{ series_of('sport_port_weights', 'harvest_fish', "concat_ws(' ', user_group, management_unit, port)", 'year', 150) }}
