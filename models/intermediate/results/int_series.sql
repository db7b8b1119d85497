with fitted_here as (
    {% for method in fitting_methods() %}
        select * from {{ unpack(ref('int_' ~ method ~ '__fits'), 'summary.series') }}
        union all by name
    {% endfor %}
    select * from {{ ref('int_habitat_biomass__series') }}
    union all by name
    select * from {{ ref('int_projection__series') }}
)

select *, false as is_fitted_elsewhere from fitted_here
union all by name
select *, true as is_fitted_elsewhere from {{ ref('int_projection__external_series') }}
