{% set covariates = declared('cpue_records', but=['gear', 'year', 'catch', 'hooks', 'spacing_m']) %}
with records as (
    select
        assessment,
        model,
        unit,
        list_sort(list({{ fields('rates', ['year', 'rate'] + covariates) }})) as records
    from {{ ref('int_cpue__rates') }} as rates
    group by all
),

terms as (
    select
        assessment,
        model,
        list(struct_pack(
            name := terms.term,
            kind := terms.kind,
            basis_size := terms.basis_size,
            predict_at := terms.predict_at,
            "values" := case terms.term
                {% for name in covariates %}
                    when '{{ name }}' then [record.{{ name }}::varchar for record in records.records]
                {% endfor %}
            end
        )) as terms
    from {{ rows_for_models(ref('stg_cpue_terms'), 'term', ref('stg_cpue__settings')) }} as terms
    inner join records using (assessment, model)
    group by all
),

fits as materialized (
    select
        assessment,
        model,
        fit_cpue(
            [record.year for record in records.records],
            [record.rate for record in records.records],
            terms.terms,
            settings.gamma,
            records.unit,
            settings.link,
            {{ label('settings') }}
        ) as fit
    from {{ ref('stg_cpue__settings') }} as settings
    inner join records using (assessment, model)
    left join terms using (assessment, model)
)

select
    assessment,
    model,
    'total' as area,
    fit.*
from fits
