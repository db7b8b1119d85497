select
    assessment,
    null::varchar as model,
    'deductions_exceed_abc' as code,
    true as is_serious,
    'tac_deductions' as place,
    'Deductions exceed the ABC of ' || min(year) || ', so the TAC is 0.' as message
from {{ ref('tac_allocation') }}
semi join {{ ref('stg_tac_deductions') }} using (assessment)
where option = 'recommended' and deductions_t > abc_t
group by assessment
