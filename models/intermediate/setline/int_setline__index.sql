select
    assessment,
    model as survey,
    area,
    year,
    fish_per_hook as value,
    se / nullif(fish_per_hook, 0) as cv,
    'fish_per_hook' as unit
from {{ ref('setline_indices') }}
