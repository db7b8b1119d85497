{% set other_gear = 'no setting of the model names this gear' %}
{{ use_of('fish_records', fish_series(), 'given.year', ref('stg_life_history__settings'), [
    ('given.gear != readers.gear', 'name', other_gear),
    ("given.sex = 'all' and readers.by_sex", 'expected', 'their sex is not known')
] + outside_years()) }}
union all
{{ use_of('fish_records', fish_series(), 'given.year', ref('stg_cpue__settings'), [
    ("given.gear != coalesce(readers.weight_gear, '')", 'name', other_gear)
]) }}
union all
{{ use_of('cpue_records', 'given.gear', 'given.year', ref('stg_cpue__settings'), [
    ('given.gear != readers.gear', 'name', other_gear)
]) }}
union all
{{ use_by_model('cpue_terms', 'term', 'cpue') }}
{% for table in ['transects', 'detections', 'tracks'] %}
    union all
    {{ use_of(table, 'given.area', 'given.year', ref('stg_distance__settings'), [
        ('given.area != readers.area', 'name', "they are not of the model's area")
    ] + outside_years()) }}
{% endfor %}
union all
{{ use_of('detection_functions', "concat_ws(' for model ', given.key, given.model)", 'null',
    ref('stg_distance__settings'), [
    ('given.model != readers.model', 'name', 'they are for another model')
]) }}
union all
{{ use_of('setline_sets', "if(given.is_effective, 'sets', 'sets not effective')", 'given.year',
    ref('stg_setline__settings'), [
    ('not given.is_effective', 'expected', 'they are not effective')
]) }}
union all
{{ use_of('recreational_species', "given.sector || ' in ' || given.area", 'given.year', ref('stg_removals__settings'),
    [(
    'not exists (select 1 from ' ~ ref('stg_recreational_harvest') ~ ' as h where (h.assessment, h.area, h.sector)'
    ~ ' = (given.assessment, given.area, given.sector) and h.year >= given.year)',
    'minor', 'recreational_harvest has no row for them'
)]) }}
