-- One row per model and setting that is given, and that by seeds/schema/ has no effect or is unlikely.
with doubts as (
    {% for method in [
        'age_structured', 'cpue', 'diagnostics', 'distance', 'forecast', 'habitat_biomass', 'habitat_map',
        'life_history',
        'mark_recapture', 'production', 'projection', 'random_walk', 'removals', 'sport', 'stock_recruit'
    ] %}
        select assessment, model, unnest({{ doubts_of_settings(method) }}) as doubt
        from {{ ref('stg_' ~ method ~ '__settings') }}
        {{ "union all" if not loop.last }}
    {% endfor %}
)

select assessment, model, given.setting, given.value, doubt.code, doubt.is_serious, doubt.words
from doubts
inner join {{ ref('stg_settings') }} as given using (assessment, model)
where given.setting = doubt.name
