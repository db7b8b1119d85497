-- One row per model and group of input rows, for the tables of which a model may read only a part. The macro use_of
-- describes the columns.
{% for subject in [
    'fitted_surveys', 'habitat', 'age_structured', 'catch', 'schedules', 'field', 'samples', 'sport', 'settings'
] %}
    select * from {{ ref('int_use__' ~ subject) }}
    {{ "union all" if not loop.last }}
{% endfor %}
