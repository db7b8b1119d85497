with samples as (
    select
        assessment,
        model,
        gear,
        area,
        sex,
        list(age) as ages,
        mode(age order by age) as commonest_age,
        max(age) as oldest_age,
        -- Ages that stop at the plus age were recorded as that age and over, so the last is no point on a curve.
        coalesce(max(age) = min(settings.plus_age), false) as is_pooled
    from {{ ref('int_life_history__fish') }}
    inner join (select assessment, model, plus_age from {{ ref('stg_life_history__settings') }}) as settings
        using (assessment, model)
    where age is not null
    group by all
    having max(age) > 0
),

spans as (
    select
        samples.*,
        settings.catch_curve_bin_years as bin_years,
        least(settings.catch_curve_last_age, if(samples.is_pooled, samples.oldest_age - 1, null)) as last_age,
        coalesce(settings.catch_curve_first_age, least(samples.commonest_age + 1, last_age - 1)) as first_age
    from samples
    inner join {{ ref('stg_life_history__settings') }} as settings using (assessment, model)
),

curves as materialized (
    select *, catch_curve(ages, first_age, last_age, bin_years, {{ label('spans') }}) as curve
    from spans
    where not is_pooled or first_age between 0 and last_age - 1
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
where not is_pooled
union all
select
    assessment, model, gear, area, sex, 'hoenig_all_taxa', hoenig_mortality(oldest_age, 1.44, -0.982), null,
    len(ages)::integer, oldest_age
from samples
where not is_pooled
order by all
