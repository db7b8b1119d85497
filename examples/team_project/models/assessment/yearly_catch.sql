select
    species as assessment,
    year(landed_on) as year,
    sum(weight_kg) / 1000 as catch_t
from {{ source('raw', 'catch') }}
group by all
