-- One row per group and curve: for all years together, and if asked for each year alone.
with settings as (
    select * from {{ ref('stg_life_history__settings') }}
),

fish as (
    select
        fish.* exclude (year),
        unnest(if(settings.by_year, [null, fish.year], [null])) as year,
        fish.age < coalesce(settings.plus_age, 999) as is_below_plus_age,
        coalesce(settings.first_age, min(fish.age) over (partition by assessment, model)) as first_age,
        coalesce(settings.plus_age, max(fish.age) over (partition by assessment, model)) as last_age
    from {{ ref('int_life_history__fish') }} as fish
    inner join settings using (assessment, model)
),

measurements as (
    select fish.*, curves.curve, curves.x, curves.y
    from fish, (
        values
        ('length_at_age', fish.age, fish.length_cm),
        ('weight_at_age', if(fish.is_below_plus_age, fish.age, null), fish.weight_kg),
        ('weight_at_length', fish.length_cm, fish.weight_kg),
        ('maturity_at_age', fish.age, if(fish.own_sex = 'female', fish.is_mature::double, null)),
        ('maturity_at_length', fish.length_cm, if(fish.own_sex = 'female', fish.is_mature::double, null))
    ) as curves (curve, x, y)
    where curves.x is not null and curves.y is not null
),

samples as (
    select
        assessment,
        model,
        gear,
        area,
        sex,
        year,
        curve,
        list(x order by x, y) as xs,
        list(y order by x, y) as ys,
        case
            when year is not null then []
            when curve like '%age' then range(min(first_age), max(last_age) + 1)
            else range(floor(min(x))::integer, ceil(max(x))::integer + 1, ceil((max(x) - min(x) + 1) / 40)::integer)
        end as points
    from measurements
    group by assessment, model, gear, area, sex, year, curve
),

with_options as (
    select
        samples.*,
        struct_pack(
            errors := if(samples.curve = 'weight_at_age', settings.weight_errors, 'additive'),
            t0 := if(samples.curve = 'weight_at_age', settings.weight_t0, null),
            maturity_method := settings.maturity_method,
            draws := settings.bootstrap_draws,
            seed := settings.seed
        ) as options
    from samples
    inner join settings using (assessment, model)
)

{% for curves, function in [
    ('length_at_age', 'fit_length_at_age'), ('weight_at_age', 'fit_weight_at_age'),
    ('weight_at_length', 'fit_weight_at_length'), ('maturity%', 'fit_maturity')
] %}
    select
        assessment,
        model,
        gear,
        area,
        sex,
        year,
        curve,
        {{ function }}(xs, ys, points, options, {{ label('with_options') }}) as fit
    from with_options
    where curve like '{{ curves }}'
    {{ "union all" if not loop.last }}
{% endfor %}
