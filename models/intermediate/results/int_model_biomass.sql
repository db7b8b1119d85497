-- The production model's last biomass is its prediction for the year after the data; the smoother's is its last year.
{% for method in ['production', 'random_walk'] %}
    select
        assessment,
        model,
        last_data_year,
        max(year) as biomass_year,
        arg_max(estimate, year) as biomass_t
    from {{ unpack(
        ref('int_' ~ method ~ '__fits'), 'summary.series',
        'assessment, model, list_max([fitted.year for fitted in summary.indices]) as last_data_year'
    ) }}
    where area = 'total' and quantity = 'biomass'
    group by all
    union all
{% endfor %}

select
    assessment,
    model,
    max(greatest(areas.weight_year, if(settings.density_model is null, areas.density_year, smoothed.year)))
        as last_data_year,
    areas.year as biomass_year,
    sum(if(settings.biomass_basis = 'lower_limit', areas.lower_limit_t, areas.biomass_t) order by areas.area)
        as biomass_t
from {{ ref('habitat_biomass') }} as areas
inner join {{ ref('stg_habitat_biomass__settings') }} as settings using (assessment, model)
left join (
    select assessment, model as density_model, max(year) as year
    from {{ unpack(ref('int_random_walk__fits'), 'summary.indices') }}
    group by all
) as smoothed
    using (assessment, density_model)
group by all
