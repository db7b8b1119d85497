{% set keys = ref('stg_age_length_key__settings') %}
{% set other_area = ("readers.area not in ('total', given.area)", 'name', "they are not of the model's area") %}
{% set no_lengths = 'not exists (select 1 from ' ~ ref('stg_length_frequencies') ~ ' as measured'
    ~ ' where (measured.assessment, measured.gear, measured.year) = (given.assessment, given.gear, given.year)'
    ~ " and measured.fish > 0 and readers.area in ('total', measured.area))"
%}
{% set rates %}
    (
        select settings.*, (
            select list(areas.gear) from {{ ref('int_area_rates__areas') }} as areas
            where (areas.assessment, areas.model) = (settings.assessment, settings.model) and areas.gear is not null
        ) as gears
        from {{ ref('stg_area_rates__settings') }} as settings
    )
{% endset %}
{{ use_of('length_frequencies', "given.gear || ' in ' || given.area", 'given.year', keys, [other_area]) }}
union all
{{ use_of('length_strata', "given.gear || ' in ' || given.area", 'given.year', keys, [
    other_area, (no_lengths, 'name', 'length_frequencies has no fish of that gear and year')
]) }}
union all
{{ use_of('fish_records', fish_series(), 'given.year', keys, [
    (no_lengths, 'minor', 'length_frequencies has no fish of that gear and year'),
    ('given.age is null or given.length_cm is null', 'expected', 'they lack an age or a length'),
    ("given.sex = 'all' and readers.key_by_sex", 'expected', 'their sex is not known'),
    ('readers.key_by_area and ' ~ other_area[0], 'expected', other_area[2])
]) }}
union all
{{ use_by_model('life_history_traits', 'sex', 'traits') }}
union all
{{ use_by_model('rate_areas', 'area', 'area_rates') }}
union all
{{ use_of('biology_at_age', biology_series(), 'given.age', rates, [
    ('readers.gears is null', 'name', 'each area takes the biology of its source_model'),
    ('readers.life_history_model is not null', 'name', 'the model takes the curves of its life_history_model')
]) }}
union all
{{ use_of('selectivity_at_age', "concat_ws(' ', given.gear, nullif(given.sex, 'all'), 'ages')", 'given.age', rates, [
    ('list_contains(readers.gears, given.gear) is not true', 'name', 'no row of rate_areas has this gear')
]) }}
