{# A number as a message gives it. #}
{% macro shown(value) -%}
    if(abs({{ value }}) >= 1000, format('{:,}', round({{ value }})::hugeint), format('{:.3g}', {{ value }}::double))
{%- endmacro %}


{# Some years or ages, as a message gives them. #}
{% macro span_of(values) -%}
    (min({{ values }}) || if(max({{ values }}) > min({{ values }}), ' to ' || max({{ values }}), ''))
{%- endmacro %}


{# A column's values as series, for int_warnings__jumps. A step of `ratio` between neighbours is questioned where it
   matters to the `scope`, which holds the series that add up. With `dips_only`, a series may rise as fast as it likes. #}
{% macro series_of(table, column, series, position, ratio, scope=none, rows=none, dips_only=false, label=none) -%}
    select
        assessment,
        '{{ table }}' as input_table,
        '{{ column }}' as input_column,
        {{ scope or series }} as scope,
        {{ series }} as series,
        {{ position }}::double as position,
        {{ label or position }}::varchar as label,
        "{{ column }}"::double as value,
        {{ ratio }}::double as least_ratio,
        {{ dips_only }} as dips_only
    from {{ rows or ref('stg_' ~ table) }}
    where "{{ column }}" > 0
{%- endmacro %}


{# Records have no order, so their least, middle and greatest values stand for them. #}
{% macro extremes_of(table, column, series, ratio, has_floor=true) -%}
    {{ series_of(table, column, 'series', 'rank', ratio, label="['least', 'median', 'greatest'][rank]", rows=
        '(select assessment, ' ~ series ~ ' as series, unnest([1, 2, 3]) as rank, unnest([' ~ ('min(x)' if has_floor else 'null')
        ~ ', median(x), max(x)]) as "' ~ column ~ '" from (select *, "' ~ column ~ '"::double as x from ' ~ ref('stg_' ~ table)
        ~ ') where x > 0 group by 1, 2)'
    ) }}
{%- endmacro %}


{# A column's values by the members of one of its keys, for int_warnings__totals. #}
{% macro parts_of(table, column, member, period, scope="''", rows=none) -%}
    select
        assessment,
        '{{ table }}' as input_table,
        {{ scope }} as scope,
        '{{ member }}' as input_column,
        "{{ member }}"::varchar as member,
        {{ period }}::varchar as period,
        sum("{{ column }}" order by "{{ column }}")::double as value
    from {{ rows or ref('stg_' ~ table) }}
    where "{{ column }}" > 0 and "{{ member }}" is not null
    group by all
{%- endmacro %}
