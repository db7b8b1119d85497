with sets as (
    select
        * replace (round_even(fish * coalesce(hooks_retrieved / hooks_observed, 1), 0) as fish),
        effective_skates(skates, spacing_ft, hooks_per_skate, hook_factor) as computed_skates
    from {{ ref('stg_setline_sets') }}
)

select
    assessment,
    year,
    station,
    area,
    is_effective,
    computed_skates,
    coalesce(sets.effective_skates, computed_skates) as effective_skates,
    fish,
    fish / (100 * coalesce(sets.effective_skates, computed_skates)) as fish_per_hook
from sets
order by all
