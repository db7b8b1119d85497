with compared as (
    select
        published.*,
        computed.value as computed,
        greatest(published.absolute_tolerance, published.relative_tolerance * abs(published.value)) as allowance
    from {{ ref('stg_published_values') }} as published
    left join {{ ref('int_computed_values') }} as computed
        on
            published.assessment = computed.assessment
            and published.computed_by = computed.computed_by
            and published.quantity = computed.quantity
            and published.area = computed.area
            and published.year is not distinct from computed.year
)

select
    assessment,
    source,
    quantity,
    area,
    year,
    computed_by,
    value as published,
    computed,
    computed / nullif(value, 0) - 1 as relative_error,
    allowance / nullif(abs(value), 0) as tolerance,
    case
        when abs(computed - value) <= allowance then 'matches'
        when is_erratum and computed is not null then 'erratum'
        else 'differs'
    end as status,
    case
        when computed is null then 'The build computes no such figure; see intermediate.int_computed_values.'
        when abs(computed - value) > allowance then note
    end as note
from compared
order by all
