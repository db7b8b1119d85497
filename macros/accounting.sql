{# What each of some models does with a table's rows, which go in groups that share a series and a position.

   Each of `reasons` is a condition on `given` and `readers`, a kind, and words; the first that holds leaves the group
   out. The kind says what follows if no model reads it:
       name      it may be misnamed, or meant to be read: a serious warning
       newer     it is later than the model's years: a serious warning, also where only an alternative reads it
       minor     a lesser warning
       expected  no warning #}
{% macro use_of(table, series, position, readers, reasons, rows=none) -%}
    select
        given.assessment,
        '{{ table }}' as input_table,
        {{ series }} as series,
        {{ position }}::integer as position,
        readers.model,
        case {% for condition, kind, _ in reasons %} when {{ condition }} then '{{ kind }}' {% endfor %} end as kind,
        case {% for condition, _, words in reasons %} when {{ condition }} then {{ as_text_literal(words) }} {% endfor %} end as reason,
        count(*) as n_rows
    from {{ rows or ref('stg_' ~ table) }} as given
    inner join {{ readers }} as readers on given.assessment = readers.assessment
    group by all
{%- endmacro %}


{% macro outside_years() -%}
    {{ return([
        ('given.year > readers.last_year', 'newer', "they are after the model's last_year"),
        ('given.year < readers.first_year', 'minor', "they are before the model's first year")
    ]) }}
{%- endmacro %}


{# For a table with an optional model column, in which a model's own row replaces the general one. #}
{% macro use_by_model(table, key, method) -%}
    {{ use_of(table, "concat_ws(' for model ', given." ~ key ~ ", given.model)", 'null', ref('stg_' ~ method ~ '__settings'), [
        ('given.model != readers.model', 'name', 'they are for another model'),
        (
            'given.model is null and exists (select 1 from ' ~ ref('stg_' ~ table) ~ ' as own where (own.assessment, own.model, own.'
            ~ key ~ ') = (given.assessment, readers.model, given.' ~ key ~ '))', 'minor', 'the model has a row of its own'
        )
    ]) }}
{%- endmacro %}


{# The nodes of seeds/schema/. Nothing is known of them while dbt parses. #}
{% macro declared_methods() -%}
    {%- set methods = {} -%}
    {%- for node in (graph.nodes.values() if execute else []) | sort(attribute='name') if node.package_name == 'groundfish' and node.name.endswith('__settings') and node.name.startswith('stg_') -%}
        {%- do methods.update({node.name[4:-10]: node}) -%}
    {%- endfor -%}
    {{ return(methods) }}
{%- endmacro %}


{% macro as_rows(rows, names) -%}
    (values {% for row in rows or [names] %}({% for value in row %}{{ as_text_literal(value) }}{{ ", " if not loop.last }}{% endfor %}){{ ", " if not loop.last }}{% endfor %})
{%- endmacro %}


{# Rows of (method, input_table): the tables that each method needs or reads. #}
{% macro tables_of_methods() -%}
    {%- set rows = [] -%}
    {%- for method, node in declared_methods().items() -%}
        {%- for table in (node.config.meta.get('needs', []) + node.config.meta.get('reads', []) + ['settings']) | unique -%}
            {%- do rows.append([method, table]) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ as_rows(rows, ['method', 'input_table']) }}
{%- endmacro %}


{# Rows of (method, setting). #}
{% macro settings_of_methods() -%}
    {%- set rows = [] -%}
    {%- for name, node in declared_methods().items() -%}
        {%- for method in node.config.meta.get('extends') or [name] -%}
            {%- for setting in node.columns -%} {%- do rows.append([method, setting]) -%} {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ as_rows(rows, ['method', 'setting']) }}
{%- endmacro %}


{# A list of what is amiss with one row's cells, by each column's `read_if`, `serious_if` and `usual`. #}
{% macro doubts_of(columns) -%}
    [
    {%- for column in columns if column.config.meta.get('read_if') or column.config.meta.get('usual') %}
        {%- set meta, cell = column.config.meta, '"' ~ column.name ~ '"' %}
        case
            {%- if meta.get('read_if') %}
            when {{ cell }} is not null and ({{ meta.read_if }}) is not true then {
                'name': '{{ column.name }}', 'value': {{ cell }}::varchar, 'code': 'no_effect',
                'is_serious': ({{ meta.get('serious_if', 'false') }}) is true,
                'words': {{ as_text_literal('it is read only where ' ~ meta.read_if) }}
            }
            {%- endif %}
            {%- if meta.get('usual') %}
            when {{ cell }} != 0 and {{ cell }} not between {{ meta.usual[0] }} and {{ meta.usual[1] }} then {
                'name': '{{ column.name }}', 'value': {{ cell }}::varchar, 'code': 'unusual_value', 'is_serious': true,
                'words': 'it is usually from {{ meta.usual[0] }} to {{ meta.usual[1] }}, so check its unit'
            }
            {%- endif %}
        end{{ "," if not loop.last }}
    {%- endfor %}
    ]
{%- endmacro %}


{# The warnings on a table's cells. A condition may also name the method of the row's model. #}
{% macro cell_warnings(table, key, with_method=false) -%}
    select
        assessment,
        null::varchar as model,
        doubt.code,
        doubt.is_serious,
        '{{ table }}: ' || concat_ws(', ', {{ key }}, doubt.name) as place,
        'The ' || doubt.name || ' of ' || min(doubt.value) || if(doubt.code = 'no_effect', ' has no effect: ', ' is unlikely: ')
        || doubt.words || '.' as message
    from (
        select *, unnest({{ doubts_of(graph.nodes['seed.groundfish.' ~ table].columns.values() if execute else []) }}) as doubt
        from {{ ref(table) }}
        {%- if with_method %} left join {{ ref('stg_models') }} using (assessment, model) {%- endif %}
    )
    where doubt is not null
    group by assessment, doubt.code, doubt.is_serious, place, doubt.name, doubt.words
{%- endmacro %}


{% macro doubts_of_settings(method) -%}
    {{ doubts_of(graph.nodes['model.groundfish.stg_' ~ method ~ '__settings'].columns.values() if execute else []) }}
{%- endmacro %}


{# Every model's account of a table must group its rows alike. #}
{% macro survey_series() -%}
    concat_ws(' in ', given.survey, nullif(given.area, 'total'))
{%- endmacro %}


{% macro fish_series() -%}
    given.gear || if(given.sex = 'all', ' of unknown sex', '')
{%- endmacro %}


{% macro composition_series() -%}
    concat_ws(' ', given.gear, nullif(given.sex, 'all'), given.kind || 's', 'in ' || nullif(given.area, 'total'))
{%- endmacro %}


{% macro biology_series() -%}
    concat_ws(' ', nullif(given.sex, 'all'), 'ages', 'of ' || given.year)
{%- endmacro %}
