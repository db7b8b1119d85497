{% for table, key in [
    ('gears', 'model, gear'), ('gear_years', 'gear, year'),
    ('biology_at_age', 'sex, year, age'), ('mean_weights', 'area, year'),
    ('sport_weights', 'species_group, report_group, year'), ('sport_species', 'species_group'),
    ('recreational_species', 'species, area, sector, year'), ('subsistence_harvest', 'area, year')
] %}
    {{ cell_warnings(table, key) }}
    union all
{% endfor %}

select
    assessment,
    null as model,
    code,
    is_serious,
    'settings: ' || setting as place,
    'The ' || setting || ' of ' || value || ' is unlikely: ' || words || '.' as message
from {{ ref('int_setting_doubts') }}
where code = 'unusual_value'
group by all

union all
select distinct
    assessment,
    null as model,
    'no_effect' as code,
    true as is_serious,
    'biology_at_age: natural_mortality' as place,
    'The column natural_mortality has no effect: every model takes the setting of that name, or its source''s.'
        as message
from {{ ref('stg_biology_at_age') }}
anti join (
    select assessment from {{ ref('int_projected_models') }}
    where coalesce(natural_mortality::varchar, source_model) is null
    union all
    select assessment from {{ ref('stg_forecast__settings') }}
    where natural_mortality is null
)
    using (assessment)
where natural_mortality is not null

union all
select distinct
    assessment,
    null as model,
    'no_effect' as code,
    true as is_serious,
    'settings: discard_mortality' as place,
    'The setting discard_mortality has no effect: retention_at_weight has no rows, so every fish is kept.' as message
from {{ ref('stg_forecast__settings') }}
anti join {{ ref('stg_retention_at_weight') }} using (assessment)
where discard_mortality is not null
