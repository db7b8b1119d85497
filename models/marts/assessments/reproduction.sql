with published as (
    select
        *,
        coalesce(printed_to, 10.0 ** -(
            select coalesce(min(places.n), 15) from range(16) as places (n)
            where round(given.value, places.n::integer) = given.value
        )) as last_digit
    from {{ ref('stg_published_values') }} as given
),

compared as (
    select
        published.*,
        computed.value as computed,
        abs(computed.value - published.value) as gap,
        -- The small factor keeps an exact half, such as 1.05 printed as 1.1, inside.
        published.last_digit / 2 * (1 + 1e-9) as rounding,
        abs(computed.value - published.corrected_value)
        <= greatest(rounding, 0.01 * abs(published.corrected_value)) as agrees_with_correction
    from published
    left join {{ ref('int_computed_values') }} as computed
        on
            published.assessment = computed.assessment
            and published.computed_by = computed.computed_by
            and published.quantity = computed.quantity
            and published.area = computed.area
            and published.year is not distinct from computed.year
),

graded as (
    select
        *,
        case
            when computed is null then 'not_computed'
            when gap <= rounding then 'exact'
            when gap <= 0.01 * abs(value) then 'within_1_percent'
            when gap <= 0.05 * abs(value) then 'within_5_percent'
            else 'differs'
        end as agreement
    from compared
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
    greatest(last_digit / 2, 0.01 * abs(value)) / nullif(abs(value), 0) as tolerance,
    case
        when agreement in ('exact', 'within_1_percent') then 'matches'
        when agrees_with_correction then 'erratum'
        else 'differs'
    end as status,
    case
        when computed is null
            then coalesce(note, 'The build computes no such figure; see intermediate.int_computed_values.')
        when agreement != 'exact' then coalesce(note, arithmetic || ' gives ' || corrected_value || '.')
    end as note,
    agreement,
    dependence = 'none' as is_independent,
    dependence,
    last_digit as printed_to,
    corrected_value,
    arithmetic,
    area = 'total' as is_total,
    {{ unit_of('quantity') }} as unit
from graded
order by all
