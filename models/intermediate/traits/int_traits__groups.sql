-- Longevity and growth, as given and as found in each group of fish records.
with growth as (
    select
        assessment,
        model,
        gear,
        area,
        sex,
        min(estimate) filter (parameter = 'k') as growth_k,
        min(estimate) filter (parameter = 'l_inf') as l_inf_cm
    from {{ ref('life_history_parameters') }}
    where curve = 'length_at_age' and year is null and estimate > 0
    group by all
),

-- Ages that stop at a plus group have no estimate by Hoenig, and no oldest age.
longevity as (
    select assessment, model, gear, area, sex, oldest_age::double as max_age
    from {{ ref('mortality_estimates') }}
    where estimator = 'hoenig_fish'
)

select assessment, model, 'all' as gear, 'total' as area, sex, max_age, growth_k, l_inf_cm, peak_age_share
from {{ ref('int_traits__given') }}
union all by name
select * from longevity full join growth using (assessment, model, gear, area, sex)
