-- The estimates under the names that published_values uses, such as z_catch_curve, m_then_max_age, weight_at_age_k
-- and f40. A sex, and a gear where the model has several, go in front: female_survey_weight_at_age_k.
with estimates as (
    select assessment, model, gear, area, sex, null::integer as year, 'z_' || estimator as quantity, z as value
    from {{ ref('mortality_estimates') }}
    union all
    select assessment, model, gear, area, sex, null as year, 'm_' || estimator as quantity, natural_mortality as value
    from {{ ref('natural_mortality_estimates') }}
    union all
    select assessment, model, gear, area, sex, year, curve || '_' || parameter as quantity, estimate as value
    from {{ ref('life_history_parameters') }}
    where converged
    union all
    select assessment, model, gear, area, sex, year, 'proportion_at_age_' || age as quantity, proportion as value
    from {{ ref('keyed_age_compositions') }}
)

select
    assessment,
    model as computed_by,
    concat_ws(
        '_', nullif(sex, 'all'), if(count(distinct gear) over (partition by assessment, model) > 1, gear, null),
        quantity
    ) as quantity,
    area,
    year,
    value
from estimates

union all
select assessment, model, quantity, area, null, value
from (unpivot {{ ref('area_reference_rates') }} on f35, f40, f45 into name quantity value value)
