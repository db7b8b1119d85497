select
    assessment,
    assessments.citation,
    count(*)::integer as n_figures,
    {% for grade in ['exact', 'within_1_percent', 'within_5_percent', 'differs', 'not_computed'] %}
        (count(*) filter (figures.agreement = '{{ grade }}'))::integer as n_{{ grade }},
    {% endfor %}
    (count(*) filter (figures.status = 'matches'))::integer as n_matches,
    (count(*) filter (figures.status = 'erratum'))::integer as n_errata,
    (count(*) filter (figures.is_independent))::integer as n_independent,
    (count(*) filter (figures.is_independent and figures.status = 'matches'))::integer as n_independent_matches
from {{ ref('reproduction') }} as figures
inner join {{ ref('stg_assessments') }} as assessments using (assessment)
group by all
order by all
