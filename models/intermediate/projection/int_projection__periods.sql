-- The sets of schedules of each projected model with no source_model: the usual one, and any of its first year alone.
select
    assessment,
    model,
    periods.is_first,
    if(periods.is_first, years.first_year, null) as own_year,
    years.stated_year,
    settings.natural_mortality
from {{ ref('int_projected_models') }} as settings
inner join {{ ref('int_projection__years') }} as years using (assessment, model)
cross join (values (false), (true)) as periods (is_first)
where
    settings.source_model is null
    and (not periods.is_first or (settings.has_own_first_year and settings.first_biomass_t is null))
