{% set models = ref('int_age_structured__spans') %}
{% set other_area = ('given.area != readers.area', 'name', "they are not of the model's area") %}
{{ use_of('survey_indices', survey_series(), 'given.year', models, [
    ('not list_contains(readers.gears, given.survey)', 'name', 'the survey has no row in gears'), other_area
] + outside_years()) }}

{% for table in ['compositions', 'composition_samples'] %}
    union all
    {{ use_of(table, composition_series(), 'given.year', models, [
        ('not list_contains(readers.gears, given.gear)', 'name', 'the gear has no row in gears'),
        other_area,
        ('given.sample_size = 0', 'minor', 'their sample size is 0')
    ] + outside_years(), rows='(from ' ~ ref('stg_compositions') ~ ' left join ' ~ ref('stg_composition_samples')
        ~ ' using (assessment, gear, area, kind, sex, year))' if table == 'compositions' else none) }}
{% endfor %}

union all
{{ use_of('biology_at_age', biology_series(), 'given.age', models, [
    ('readers.life_history_model is not null', 'name', 'the model takes the curves of its life_history_model'),
    (
        'given.age > readers.plus_age', 'name',
        'they are older than plus_age, whose weight all older fish take. To pool only the data, set pooled_age instead'
    ),
    ('given.age < readers.first_age', 'minor', 'they are younger than first_age'),
    ('given.year not between readers.first_year and readers.last_year', 'minor', "they are outside the model's years")
]) }}

union all
{{ use_of('selectivity_at_age', "concat_ws(' ', given.gear, nullif(given.sex, 'all'), 'ages')", 'given.age', models, [
    (
        'list_contains(readers.gears_with_given_selectivity, given.gear) is not true',
        'name', 'no row of gears has this gear with the selectivity given'
    ),
    (
        'given.age not between readers.first_age and coalesce(readers.pooled_age, readers.plus_age)',
        'minor', "they are outside the model's ages"
    )
]) }}

union all
{{ use_of('gear_years', 'given.gear', 'given.year', models, [
    ('not list_contains(readers.gears, given.gear)', 'name', 'the gear has no row in gears'),
    (
        'given.availability is not null and (given.assessment, given.gear) not in (select (assessment, survey) from '
        ~ ref('int_indices') ~ ')', 'name', 'availability is for a survey, and the gear has no index'
    ),
    (
        'given.catch_sd is not null and (given.assessment, given.gear) not in (select (assessment, fleet) from '
        ~ ref('int_model_catch') ~ ')', 'name', 'catch_sd is for a fleet, and the gear has no catch'
    ),
    ('given.year not between readers.first_year and readers.last_year', 'minor', "they are outside the model's years")
]) }}

{% for table, kind in [('ageing_error', 'age'), ('age_length', 'length')] %}
    union all
    {{ use_of(table, "'ages'", 'given.age', models, [
        ('readers.age_readers_model is not null', 'name', 'the model takes the matrix of its age_readers_model')
    ] * (kind == 'age') + [
        (
            "not exists (select 1 from " ~ ref('int_compositions')
            ~ " as c where c.assessment = given.assessment and c.kind = '"
            ~ kind ~ "')", 'minor', 'there is no ' ~ kind ~ ' composition'
        ),
        ('given.age not between readers.first_age and readers.plus_age', 'minor', "they are outside the model's ages")
    ]) }}
{% endfor %}

{% for table, key in [('gears', 'gear'), ('parameter_rules', 'parameter'), ('likelihood_weights', 'component')] %}
    union all
    {{ use_by_model(table, key, 'age_structured') }}
{% endfor %}
