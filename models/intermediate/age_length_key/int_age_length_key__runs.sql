-- One row per model, gear and year with lengths.
{% set own = ['assessment', 'model', 'gear', 'year'] %}
with settings as (
    select * from {{ ref('stg_age_length_key__settings') }}
),

{% for name, table in [('lengths', 'stg_length_frequencies'), ('strata', 'stg_length_strata')] %}
    {{ name }} as (
        select settings.model, given.*
        from {{ ref(table) }} as given
        inner join settings on given.assessment = settings.assessment and settings.area in ('total', given.area)
    ),
{% endfor %}

aged as (
    select * from {{ ref('stg_fish_records') }} where age is not null and length_cm is not null
),

samples as (
    select settings.*, years.gear, years.year
    from settings
    inner join (select distinct assessment, model, gear, year from lengths where fish > 0) as years
        using (assessment, model)
)

select
    assessment,
    model,
    gear,
    area,
    year,
    apply_age_length_key(
        {{ list_of('lengths', declared('length_frequencies', but=['gear', 'year']), 'samples', own) }},
        {{ list_of('aged', ['length_cm', 'age', 'area', 'sex'], 'samples', ['assessment', 'gear', 'year']) }},
        {{ list_of('strata', declared('length_strata', but=['gear', 'year']), 'samples', own) }},
        {{ fields('samples', declared('age_length_key', but=['area', 'use_compositions'])) }},
        struct_pack(label := assessment || ', model ' || model || ', ' || gear || ' in ' || year)
    ) as run
from samples
