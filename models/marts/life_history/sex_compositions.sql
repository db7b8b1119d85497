with shares as (
    select
        assessment,
        model,
        gear,
        area,
        year,
        count(*)::integer as n_fish,
        avg((own_sex = 'female')::integer) as female_share
    from {{ ref('int_life_history__fish') }}
    where own_sex != 'all'
    group by all
)

select
    assessment,
    model,
    gear,
    area,
    year,
    n_fish,
    female_share,
    sqrt(female_share * (1 - female_share) / n_fish) as se
from shares
order by all
