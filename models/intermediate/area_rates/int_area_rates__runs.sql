-- One row per model. An area takes the at-age table of its fit, or one made from the given biology and selectivity.
with areas as (
    select * from {{ ref('int_area_rates__areas') }}
),

-- As in a projection, a row with no year serves unless the last year has its own; with neither, the latest does.
given as (
    select
        assessment,
        model,
        areas.area,
        areas.natural_mortality,
        biology.sex,
        biology.age,
        biology.weight_kg,
        biology.fishery_weight_kg,
        biology.maturity,
        curves.selectivity,
        null::double as numbers
    from areas
    inner join {{ ref('int_biology') }} as biology using (assessment, model)
    inner join {{ ref('int_years') }} as years using (assessment)
    left join {{ ref('stg_selectivity_at_age') }} as curves
        on
            (areas.assessment, areas.gear, biology.age) = (curves.assessment, curves.gear, curves.age)
            and curves.sex in ('all', biology.sex)
    where areas.source_model is null
    qualify row_number() over (
        partition by areas.assessment, areas.model, areas.area, biology.sex, biology.age
        order by coalesce(biology.year, years.year - 0.5) desc, curves.sex desc
    ) = 1
),

schedules as (
    select
        areas.assessment,
        areas.model,
        areas.area,
        areas.weight,
        areas.source_model is not null and fits.state is null as has_failed,
        coalesce(
            fits.state.at_age, {{ list_of('given', at_age_fields(), 'areas', ['assessment', 'model', 'area']) }}
        ) as at_age,
        coalesce(fits.state.spawning_time, settings.spawning_time) as spawning_time,
        fits.state.plus_group
    from areas
    inner join {{ ref('stg_area_rates__settings') }} as settings
        on areas.assessment = settings.assessment and areas.model = settings.model
    left join {{ ref('int_age_structured__fits') }} as fits
        on areas.assessment = fits.assessment and areas.source_model = fits.model
),

-- A mean over the other areas would pass for the whole stock's.
complete as (
    select
        assessment,
        model,
        list({{ fields('schedules', ['area', 'weight', 'at_age', 'spawning_time', 'plus_group']) }} order by area)
            as areas
    from schedules
    anti join {{ ref('int_blocked_models') }} using (assessment, model)
    group by assessment, model
    having not bool_or(has_failed)
)

select assessment, model, f_spr_over_areas(areas, {{ label('complete') }}) as rates
from complete
