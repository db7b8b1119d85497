with ages as (
    select
        *,
        unnest(range(
            first_age, coalesce(plus_age, max(max_age) over (partition by assessment, model))::integer + 1
        ))::integer as age
    from {{ ref('int_traits__given') }}
),

weights as (
    select assessment, model, sex, age, weight_at_age(age, w_inf_kg, growth_k, growth_t0) as weight_kg
    from ages
    where w_inf_kg is not null
),

maturities as (
    select assessment, model, sex, age, maturity_at_age(age, maturity_age_50, maturity_slope) as maturity
    from ages
    where maturity_slope is not null
)

select assessment, model, sex, age, weights.weight_kg, maturities.maturity
from weights
full join maturities using (assessment, model, sex, age)
order by all
