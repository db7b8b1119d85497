select
    assessment,
    settings.model,
    if(settings.by_area, stations.area, 'total') as area,
    stations.year,
    count(*)::integer as n_stations,
    avg(stations.fish_per_hook order by stations.fish_per_hook) as fish_per_hook,
    var_samp(stations.fish_per_hook order by stations.fish_per_hook) as station_variance,
    stddev_samp(stations.fish_per_hook order by stations.fish_per_hook)
    / if(min(settings.error_basis) = 'mean', sqrt(count(*)), 1) as se,
    'fish_per_hook' as unit
from {{ ref('stg_setline__settings') }} as settings
inner join {{ ref('setline_stations') }} as stations using (assessment)
where stations.is_effective
group by all
order by all
