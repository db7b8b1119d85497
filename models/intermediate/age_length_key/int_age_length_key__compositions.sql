-- The keyed compositions that other models fit. A year whose ages are given keeps those.
select
    assessment,
    keyed.gear,
    keyed.area,
    'age' as kind,
    keyed.sex,
    keyed.year,
    keyed.age as bin,
    keyed.fish as value,
    keyed.n_aged as sample_size,
    settings.plus_age as last_bin
from {{ ref('keyed_age_compositions') }} as keyed
inner join (
    select assessment, model, plus_age from {{ ref('stg_age_length_key__settings') }} where use_compositions
) as settings using (assessment, model)
anti join (select * from {{ ref('stg_compositions') }} where kind = 'age') using (assessment, gear, area, year)
