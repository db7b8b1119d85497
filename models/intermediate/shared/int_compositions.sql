-- Compositions as given, as keyed from lengths, and as counted from fish records.
select
    assessment,
    gear,
    area,
    kind,
    sex,
    year,
    compositions.bin,
    compositions.value,
    samples.sample_size,
    samples.first_bin,
    samples.last_bin,
    samples.bin_width
from {{ ref('stg_compositions') }} as compositions
left join {{ ref('stg_composition_samples') }} as samples using (assessment, gear, area, kind, sex, year)

union all by name
select * from {{ ref('int_age_length_key__compositions') }}

union all by name
select
    assessment,
    counted.gear,
    counted.area,
    'age' as kind,
    counted.sex,
    counted.year,
    counted.age as bin,
    counted.n_fish as value,
    sum(counted.n_fish) over (partition by assessment, counted.gear, counted.area, counted.sex, counted.year)
        as sample_size,
    settings.plus_age as last_bin
from {{ ref('age_compositions') }} as counted
inner join (select * exclude (gear) from {{ ref('stg_life_history__settings') }} where use_compositions) as settings
    using (assessment, model)
anti join (select * from {{ ref('stg_compositions') }} where kind = 'age') using (assessment, gear)
anti join {{ ref('int_age_length_key__compositions') }} using (assessment, gear, year)
