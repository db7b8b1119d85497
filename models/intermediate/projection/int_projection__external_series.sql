-- The limits are lognormal, as are those of the models fitted here.
select
    assessment,
    model,
    'total' as area,
    quantity,
    year,
    estimate,
    se,
    estimate / exp(1.96 * sqrt(ln(1 + (se / nullif(estimate, 0)) ** 2))) as lower,
    estimate * exp(1.96 * sqrt(ln(1 + (se / nullif(estimate, 0)) ** 2))) as upper,
    case quantity when 'fishing_mortality' then 'per_year' when 'recruitment' then 'fish' else 't' end as unit
from {{ ref('stg_external_series') }}
