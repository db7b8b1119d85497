with settings as (
    select * from {{ ref('stg_forecast__settings') }}
    anti join {{ ref('int_blocked_models') }} using (assessment, model)
),

-- The latest year's ages, with any beyond the plus group pooled into it.
ages as (
    select
        settings.assessment,
        settings.model,
        compositions.year,
        compositions.sex,
        least(compositions.bin::integer, (
            select max(schedules.age) from {{ ref('int_schedules') }} as schedules
            where schedules.assessment = settings.assessment and schedules.model = settings.model
        )) as age,
        compositions.value,
        compositions.sample_size,
        settings.female_share,
        settings.rescale_ages
    from settings
    inner join {{ ref('int_compositions') }} as compositions using (assessment, gear)
    where compositions.kind = 'age' and compositions.area = 'total'
    qualify compositions.year = max(compositions.year) over (partition by settings.assessment, settings.model)
),

sexes as (
    select
        assessment,
        model,
        year,
        sex,
        if(rescale_ages, sum(value order by age, value), 1) as total,
        coalesce(
            case sex when 'all' then 1 when 'female' then female_share else 1 - female_share end,
            min(sample_size) / sum(min(sample_size)) over (partition by assessment, model)
        ) as share
    from ages
    group by assessment, model, year, sex, female_share, rescale_ages
),

shares as (
    select
        assessment,
        model,
        sex,
        ages.age,
        sum(sexes.share * ages.value / sexes.total order by ages.value) as numbers
    from ages
    inner join sexes using (assessment, model, sex)
    group by all
),

at_age as (
    select
        schedules.*,
        shares.numbers
    from {{ ref('int_schedules') }} as schedules
    inner join settings using (assessment, model)
    left join shares using (assessment, model, sex, age)
    where schedules.age >= settings.first_age
),

starts as (
    select
        settings.*,
        years.year,
        coalesce(settings.abundance, (
            select if(settings.abundance_basis = 'mean', tags.mean_abundance, tags.estimate)
            from {{ ref('mark_recapture') }} as tags
            where
                tags.assessment = settings.assessment
                and tags.model = settings.abundance_model
                and tags.year = years.year
        )) as starting_abundance
    from settings
    inner join (select distinct assessment, model, year from sexes) as years using (assessment, model)
)

select
    assessment,
    model,
    year + 1 as year,
    starting_abundance,
    forecast_abc(
        {{ list_of('at_age', at_age_fields(), 'starts', ['assessment', 'model']) }},
        starting_abundance,
        {
            'previous_f': previous_f * previous_f_fraction,
            'abc_spawning_ratio': abc_spawning_ratio,
            'plus_group': plus_group,
            'catch_weights': catch_weights,
            'retention': if(
                discard_mortality is not null,
                {{ list_of(ref('stg_retention_at_weight'), declared('retention_at_weight'), 'starts') }},
                null
            ),
            'discard_mortality': discard_mortality,
            'retention_step_kg': retention_step_kg
        },
        {{ label('starts') }}
    ) as run
from starts
where starting_abundance is not null
