with nominal as (
    select
        assessment,
        model,
        year,
        unit,
        count(*)::integer as n_records,
        avg(rate order by rate) as nominal,
        stddev_samp(rate order by rate) / sqrt(count(*)) as nominal_se
    from {{ ref('int_cpue__rates') }}
    group by all
)

select
    assessment,
    model,
    year,
    nominal.n_records,
    nominal.nominal,
    nominal.nominal_se,
    modelled.estimate,
    modelled.se,
    nominal.unit
from nominal
left join {{ unpack(ref('int_cpue__fits'), 'summary.series') }} as modelled using (assessment, model, year)
order by all
