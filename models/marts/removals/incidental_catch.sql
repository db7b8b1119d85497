with ratios as (
    select
        assessment,
        quotas.year,
        area,
        quotas.target_quota_t,
        settings.discard_allowance,
        count(*)::integer as n_years,
        sum(past.incidental_t order by past.year) / sum(past.target_t order by past.year) as ratio
    from {{ ref('stg_incidental_landings') }} as quotas
    inner join {{ ref('stg_incidental_landings') }} as past using (assessment, area)
    inner join {{ ref('stg_removals__settings') }} as settings using (assessment)
    where
        quotas.target_quota_t is not null
        and past.target_t > 0
        and past.year between quotas.year - settings.ratio_years and quotas.year - 1
    group by all
)

select
    assessment,
    year,
    area,
    n_years,
    ratio,
    target_quota_t,
    ratio * target_quota_t * (1 + discard_allowance) as projected_t
from ratios
order by all
