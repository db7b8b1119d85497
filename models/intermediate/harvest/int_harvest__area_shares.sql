-- One row per model and management area: its share in the model's last year.
with latest as (
    select *
    from {{ ref('int_series') }}
    where quantity in ('biomass', 'second_index')
    qualify year = max(year) filter (quantity = 'biomass' and area != 'total') over (partition by assessment, model)
),

-- An area of the second index may hold several strata. Each has q times its own biomass.
strata as (
    select
        biomass.assessment,
        biomass.model,
        coalesce(areas.management_area, biomass.area) as area,
        biomass.estimate as biomass_t,
        predicted.estimate * biomass.estimate / sum(biomass.estimate order by biomass.estimate) over (
            partition by biomass.assessment, biomass.model, predicted.area
        ) as second_index
    from latest as biomass
    left join {{ ref('stg_areas') }} as areas using (assessment, area)
    left join latest as predicted
        on
            biomass.assessment = predicted.assessment
            and biomass.model = predicted.model
            and predicted.quantity = 'second_index'
            and predicted.area in ('total', coalesce(areas.second_index_area, biomass.area))
    where biomass.quantity = 'biomass' and biomass.area != 'total'
    qualify row_number() over (
        partition by biomass.assessment, biomass.model, biomass.area order by predicted.area = 'total'
    ) = 1
),

by_management_area as (
    select
        assessment,
        model,
        area,
        sum(biomass_t order by biomass_t) as biomass_t,
        sum(second_index order by second_index) as second_index
    from strata
    group by all
),

shares as (
    select
        *,
        biomass_t / sum(biomass_t order by biomass_t) over whole as biomass_share,
        second_index / sum(second_index order by second_index) over whole as index_share
    from by_management_area
    window whole as (partition by assessment, model)
    qualify sum(biomass_t order by biomass_t) over whole > 0
)

select
    assessment,
    model,
    shares.area,
    shares.biomass_t,
    coalesce(settings.apportion_by, 'biomass') as basis,
    -- Empty where the second index misses the area, which a data test refuses.
    if(basis = 'both_surveys', (shares.biomass_share + shares.index_share) / 2, shares.biomass_share) as share
from shares
left join {{ ref('stg_random_walk__settings') }} as settings using (assessment, model)
