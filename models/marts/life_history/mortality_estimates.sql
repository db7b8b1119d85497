with samples as (
    select
        assessment,
        model,
        gear,
        area,
        sex,
        list(age) as ages,
        mode(age order by age) as commonest_age,
        max(age) as oldest_age
    from {{ ref('int_life_history__fish') }}
    where age is not null
    group by all
    having max(age) > 0
),

curves as materialized (
    select
        samples.*,
        catch_curve(
            samples.ages,
            coalesce(
                settings.catch_curve_first_age, least(samples.commonest_age + 1, settings.catch_curve_last_age - 1)
            ),
            settings.catch_curve_last_age,
            settings.catch_curve_bin_years,
            {{ label('settings') }}
        ) as curve
    from samples
    inner join {{ ref('stg_life_history__settings') }} as settings using (assessment, model)
)

select assessment, model, gear, area, sex, 'catch_curve' as estimator, curve.z, curve.se, curve.n as n_fish, oldest_age
from curves
union all
select
    assessment,
    model,
    gear,
    area,
    sex,
    'hoenig_fish',
    hoenig_mortality(oldest_age),
    null,
    len(ages)::integer,
    oldest_age
from samples
union all
select
    assessment, model, gear, area, sex, 'hoenig_all_taxa', hoenig_mortality(oldest_age, 1.44, -0.982), null,
    len(ages)::integer, oldest_age
from samples
order by all
