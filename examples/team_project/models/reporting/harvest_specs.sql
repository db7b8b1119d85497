-- Each limit beside the largest landing so far. The mart of the same name is reached by naming its package.
{{ config(materialized='table') }}

select
    limits.assessment as species,
    limits.year,
    limits.abc as abc_t,
    max(landings.weight_t) as largest_landing_t
from {{ ref('groundfish', 'harvest_specs') }} as limits
inner join {{ ref('stg_catch') }} as landings on limits.assessment = landings.species
where limits.component = 'total'
group by all
