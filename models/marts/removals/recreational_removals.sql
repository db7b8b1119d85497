-- Removals are harvest times tonnes per fish. Those tonnes are share x weight, and for dead releases also
-- release rate / (1 - release rate) x mortality. Variances follow Goodman's rule at each product.
with harvest as (
    select
        harvest.*,
        harvest.sector = 'charter' and harvest.year >= settings.release_devices_year as has_devices,
        if(has_devices, settings.charter_release_mortality, settings.private_release_mortality) as mortality,
        if(has_devices, settings.charter_release_mortality_se ** 2, 0) as mortality_variance
    from {{ ref('int_removals__harvest') }} as harvest
    inner join {{ ref('stg_removals__settings') }} as settings using (assessment)
),

species as (
    select
        harvest.*,
        species.species,
        species.year as species_year,
        species.share * species.mean_weight_kg / 1000 as kept_t,
        product_variance(species.share, species.share_se ** 2, species.mean_weight_kg, species.weight_se_kg ** 2) / 1e6
            as kept_variance,
        species.release_rate / (1 - species.release_rate) as released_per_kept
    from harvest
    inner join {{ ref('stg_recreational_species') }} as species using (assessment, area, sector)
    where species.year <= harvest.year
    qualify species.year = max(species.year) over (partition by assessment, harvest.year, area, sector)
),

per_fish as (
    select
        assessment,
        year,
        area,
        sector,
        harvest_fish,
        harvest_method,
        species_year,
        stock_share,
        variance,
        sum(kept_t order by species) as kept_t,
        sum(kept_variance order by species) as kept_variance,
        mortality * sum(kept_t * released_per_kept order by species) as dead_t,
        product_variance(
            sum(kept_t * released_per_kept order by species),
            sum(kept_variance * released_per_kept ** 2 order by species),
            mortality,
            mortality_variance
        ) as dead_variance,
        mortality * sum(kept_variance * released_per_kept order by species) as covariance
    from species
    group by
        assessment, year, area, sector, harvest_fish, harvest_method, species_year, stock_share, variance, mortality,
        mortality_variance
)

select
    assessment,
    year,
    area,
    sector,
    harvest_fish,
    harvest_method,
    species_year,
    stock_share * harvest_fish * kept_t as harvest_t,
    stock_share * sqrt(abs(product_variance(harvest_fish, variance, kept_t, kept_variance))) as harvest_se_t,
    stock_share * harvest_fish * dead_t as release_mortality_t,
    stock_share * sqrt(abs(product_variance(harvest_fish, variance, dead_t, dead_variance))) as release_se_t,
    stock_share * harvest_fish * (kept_t + dead_t) as total_t,
    stock_share * sqrt(abs(product_variance(
        harvest_fish, variance, kept_t + dead_t, kept_variance + dead_variance + 2 * covariance
    ))) as total_se_t
from per_fish
order by all
