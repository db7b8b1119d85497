select distinct
    assessment,
    model,
    fits.curve_settings.curve,
    runs.last_year as year,
    fits.points.alpha,
    fits.points.beta,
    fits.points.sigma_r,
    fits.points.mean_recruits,
    fits.points.unfished_spawning_biomass_t,
    fits.points.f_msy,
    fits.points.b_msy_t,
    fits.points.msy_t,
    fits.points.ratio,
    fits.points.ratio_sd,
    fits.points.harmonic_mean,
    fits.points.arithmetic_mean,
    fits.curve_settings.ratio_sd is not null as is_ratio_sd_given,
    runs.run.spawning_biomass_t,
    runs.run.spawning_biomass_t < fits.points.b_msy_t / 2 as is_overfished,
    'fish' as recruits_unit
from {{ ref('int_stock_recruit__fits') }} as fits
inner join {{ ref('int_stock_recruit__runs') }} as runs using (assessment, model)
order by all
