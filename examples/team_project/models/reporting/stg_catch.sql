-- groundfish has a model of this name too. Each project reads its own.
select
    species,
    year(landed_on) as year,
    weight_kg / 1000 as weight_t
from {{ source('raw', 'catch') }}
