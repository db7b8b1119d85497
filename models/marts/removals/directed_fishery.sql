with incidental as (
    select
        assessment,
        year,
        sum(projected_t order by projected_t) as incidental_t
    from {{ ref('incidental_catch') }}
    group by all
)

select
    assessment,
    year,
    tac.tac_t as sector_tac_t,
    incidental.incidental_t,
    settings.research_t,
    greatest(tac.tac_t - incidental.incidental_t - settings.research_t, 0) as directed_t
from incidental
inner join {{ ref('stg_removals__settings') }} as settings using (assessment)
inner join {{ ref('tac_allocation') }} as tac using (assessment, year)
where tac.option = 'recommended' and tac.sector in (settings.directed_sector, 'total')
qualify row_number() over (partition by assessment, year order by tac.sector = 'total') = 1
order by all
