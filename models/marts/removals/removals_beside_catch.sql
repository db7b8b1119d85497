with summed as (
    select
        assessment,
        year,
        {% for activity in ['research', 'sport', 'subsistence', 'other'] %}
            sum(given.removals_t order by given.removals_t)
            filter (activity = '{{ activity }}' and not overlaps_catch) as {{ activity }}_t,
        {% endfor %}
        sum(given.removals_t order by given.removals_t) filter (not overlaps_catch) as removals_t,
        sum(given.removals_t order by given.removals_t)
        filter (is_mixed_species and not overlaps_catch) as mixed_species_t,
        sum(given.removals_t order by given.removals_t) filter (overlaps_catch) as overlapping_t
    from {{ ref('stg_other_removals') }} as given
    group by assessment, year
)

select
    summed.*,
    catch.catch_t,
    past.abc_t,
    summed.removals_t / nullif(catch.catch_t, 0) as share_of_catch,
    summed.removals_t / nullif(past.abc_t, 0) as share_of_abc
from summed
left join {{ ref('int_yearly_catch') }} as catch using (assessment, year)
left join {{ ref('stg_past_limits') }} as past using (assessment, year)
order by all
