{% set models = ref('stg_habitat_biomass__settings') %}
with readers as (
    select
        assessment,
        model,
        settings.survey,
        settings.density_model,
        settings.last_year,
        list((areas.density_area, areas.density_year)) as densities,
        list((areas.area, areas.weight_year)) as weights,
        list(areas.area) as areas
    from {{ models }} as settings
    left join {{ ref('int_habitat_biomass__areas') }} as areas using (assessment, model)
    group by all
)

{{ use_of('survey_indices', survey_series(), 'given.year', 'readers', [
    ('readers.density_model is not null', 'name', 'the model takes smoothed densities'),
    ('given.survey != readers.survey', 'name', 'no setting of the model names this survey'),
    outside_years()[0],
    (
        'not list_contains(readers.densities, (given.area, given.year))',
        'expected', "only an area's latest density, or its proxy's, is used"
    )
]) }}
union all
{{ use_of('mean_weights', 'given.area', 'given.year', 'readers', [
    ('not list_contains(readers.areas, given.area)', 'name', 'the area has no habitat'),
    outside_years()[0],
    ('not list_contains(readers.weights, (given.area, given.year))', 'expected', "only an area's latest weight is used")
]) }}
union all
{{ use_of('fish_records', fish_series(), 'given.year', models, [
    ("given.gear != coalesce(readers.weight_gear, '')", 'name', 'no setting of the model names this gear'),
    outside_years()[0]
]) }}
