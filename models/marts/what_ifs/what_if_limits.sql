with changed as (
    select * from {{ unpack(ref('int_what_ifs__runs'), 'run.limits', 'assessment, what_if') }}
)

select
    assessment,
    what_if,
    runs.change,
    coalesce(changed.component, 'total') as component,
    coalesce(changed.component, 'total') = 'total' as is_total,
    changed.year,
    changed.tier,
    changed.biomass,
    changed.f_abc,
    changed.ofl,
    changed.max_abc,
    changed.abc,
    base.abc as base_abc,
    changed.abc / nullif(base.abc, 0) - 1 as relative_change,
    changed.unit,
    nullif(array_to_string(runs.run.notes, ' '), '') as note
from {{ ref('int_what_ifs__runs') }} as runs
left join changed using (assessment, what_if)
left join {{ ref('harvest_specs') }} as base using (assessment, component, year)
order by all
