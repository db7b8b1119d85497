-- One row per model and year: the catch, and the variance of its logarithm.
with by_area as (
    select
        catch.assessment,
        catch.model,
        catch.year,
        catch.area,
        coalesce(areas.region, catch.area) as region,
        sum(catch.catch_t order by catch.catch_t) as catch_t
    from {{ ref('int_model_catch') }} as catch
    left join {{ ref('stg_areas') }} as areas using (assessment, area)
    where catch.is_own
    group by all
),

with_shares as (
    select
        by_area.assessment,
        by_area.model,
        by_area.year,
        by_area.catch_t,
        coalesce(
            complexes.species_catch_t,
            sum(by_area.catch_t order by by_area.catch_t)
                over (partition by by_area.assessment, by_area.model, by_area.year, by_area.region)
        ) / complexes.complex_catch_t as share
    from by_area
    left join {{ ref('stg_complex_catch') }} as complexes using (assessment, year, region)
),

parts as (
    select
        assessment,
        model,
        year,
        list({ 'catch': catch_t, 'share': share } order by catch_t, share) as parts
    from with_shares
    group by all
),

first_surveys as (
    select
        assessment,
        model,
        min(year) as first_year
    from {{ ref('int_production__surveys') }}
    group by all
)

select
    settings.assessment,
    settings.model,
    totals.year,
    totals.catch_t as catch,
    catch_log_variance(
        coalesce(parts.parts, []), settings.catch_cv, settings.species_sample_size, {{ label('settings') }}
    ) as log_variance
from {{ ref('stg_production__settings') }} as settings
inner join first_surveys using (assessment, model)
inner join {{ ref('int_model_yearly_catch') }} as totals using (assessment, model)
left join parts using (assessment, model, year)
where totals.year between coalesce(settings.first_year, first_surveys.first_year) and coalesce(settings.last_year, 9999)
