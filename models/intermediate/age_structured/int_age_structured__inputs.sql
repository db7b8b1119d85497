-- One row per model: the argument of its fit.
{% set models = ref('stg_age_structured__settings') %}
{% set own = ['assessment', 'model'] %}
with gears as (
    select * from {{ rows_for_models(ref('stg_gears'), 'gear', models) }}
),

settings as (
    select
        models.* replace (
            coalesce(readers.sd_intercept, models.reader_sd_intercept) as reader_sd_intercept,
            coalesce(readers.sd_slope, models.reader_sd_slope) as reader_sd_slope
        ),
        (
            select sum(areas.habitat_km2 order by areas.habitat_km2) from {{ ref('int_areas') }} as areas
            where areas.assessment = models.assessment and models.area in ('total', areas.area)
        ) as habitat_km2
    from {{ models }} as models
    left join {{ ref('int_age_readers__fits') }} as readers
        on models.assessment = readers.assessment and models.age_readers_model = readers.model
),

-- A model of one sex adds up catch that was recorded by sex.
catches as (
    select
        assessment,
        model,
        catch.fleet as gear,
        catch.year,
        if(
            exists (
                select 1 from {{ ref('int_biology') }} as biology
                where
                    biology.assessment = settings.assessment and biology.model = settings.model and biology.sex != 'all'
            ),
            catch.sex, 'all'
        ) as sex,
        sum(catch.catch_t order by catch.catch_t) as catch_t
    from settings
    inner join {{ ref('int_model_catch') }} as catch using (assessment, model)
    where catch.is_own
    group by 1, 2, 3, 4, 5
),

indices as (
    select
        gears.model,
        gears.gear,
        indices.*
    from gears
    inner join settings using (assessment, model)
    inner join {{ ref('int_indices') }} as indices
        on gears.assessment = indices.assessment and gears.gear = indices.survey and settings.area = indices.area
),

compositions as (
    select
        assessment,
        model,
        gear,
        samples.kind,
        samples.sex,
        samples.year,
        samples.sample_size,
        samples.first_bin,
        samples.last_bin,
        samples.bin_width,
        list(samples.bin order by samples.bin) as bins,
        list(samples.value order by samples.bin) as "values"
    from gears
    inner join settings using (assessment, model)
    inner join {{ ref('int_compositions') }} as samples using (assessment, gear, area)
    group by all
),

gear_years as (
    select gears.model, given.*
    from gears
    inner join {{ ref('stg_gear_years') }} as given using (assessment, gear)
),

ageing_error as (
    select assessment, model, age, read_age as bin, probability
    from {{ ref('stg_ageing_error') }}
    inner join settings using (assessment)
    where settings.age_readers_model is null
),

age_length as (
    select assessment, sex, age, length_cm as bin, probability from {{ ref('stg_age_length') }}
)

select
    assessment,
    model,
    area,
    struct_pack(
        settings := {{ fields(
            'settings', declared('age_structured', but=['life_history_model', 'age_readers_model']) + ['habitat_km2']
        ) }},
        gears := {{ list_of('gears', declared('gears'), 'settings', own) }},
        biology := {{ list_of(
            ref('int_biology'), declared('biology_at_age', but=['natural_mortality']), 'settings', own
        ) }},
        catches := {{ list_of('catches', ['gear', 'sex', 'year', 'catch_t'], 'settings', own) }},
        indices := {{ list_of('indices', ['gear', 'year', 'value', 'cv', 'unit'], 'settings', own) }},
        compositions := {{ list_of(
            'compositions', declared('composition_samples', but=['area']) + ['bins', 'values'], 'settings', own
        ) }},
        selectivities := {{ list_of(ref('stg_selectivity_at_age'), declared('selectivity_at_age'), 'settings') }},
        ageing_error := {{ list_of('ageing_error', ['age', 'bin', 'probability'], 'settings', own) }},
        age_length := {{ list_of('age_length', ['sex', 'age', 'bin', 'probability'], 'settings') }},
        maturity_samples := {{ list_of(
            ref('stg_maturity_samples'), declared('maturity_samples', but=['collection']), 'settings'
        ) }},
        parameter_rules := {{ list_of(
            rows_for_models(ref('stg_parameter_rules'), 'parameter', models),
            declared('parameter_rules'), 'settings', own
        ) }},
        weights := {{ list_of(
            rows_for_models(ref('stg_likelihood_weights'), 'component', models),
            declared('likelihood_weights'), 'settings', own
        ) }},
        gear_years := {{ list_of('gear_years', declared('gear_years'), 'settings', own) }}
    ) as inputs
from settings
anti join {{ ref('int_blocked_models') }} using (assessment, model)
