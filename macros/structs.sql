{# A struct of a table's columns, under their own names. #}
{% macro fields(table, names) -%}
    struct_pack({% for name in names %}"{{ name }}" := {{ table }}."{{ name }}"{{ ", " if not loop.last }}{% endfor %})
{%- endmacro %}


{# A UDF's optional last argument, which puts the assessment and model in its error messages. #}
{% macro label(table) -%}
    struct_pack(label := {{ table }}.assessment || ', model ' || {{ table }}.model)
{%- endmacro %}


{# The elements of a list of structs, as rows beside the keys. #}
{% macro unpack(table, list, keys='assessment, model') -%}
    (select {{ keys }}, unnest({{ list }}, max_depth := 2) from {{ table }})
{%- endmacro %}


{# A model's rows of a table with an optional model column: for each key, its own row or else the general one. #}
{% macro rows_for_models(table, key, models) -%}
    (
        select given.* replace (models.model as model)
        from {{ models }} as models
        inner join {{ table }} as given
            on models.assessment = given.assessment and models.model = coalesce(given.model, models.model)
        qualify row_number() over (
            partition by models.assessment, models.model, given.{{ key }} order by given.model nulls last
        ) = 1
    )
{%- endmacro %}


{# One model's or assessment's rows as a sorted list of structs, for a select on `owner`. #}
{% macro list_of(table, names, owner, keys=['assessment']) -%}
    (
        select list_sort(list({{ fields('listed', names) }}))
        from {{ table }} as listed
        where {% for key in keys %}listed.{{ key }} = {{ owner }}.{{ key }}{{ " and " if not loop.last }}{% endfor %}
    )
{%- endmacro %}


{# The FitSummary of a model whose years are fitted apart. It reads the columns of results.py's FitSummary from each
   year's row, with `point` as that year's SeriesPoint. #}
{% macro summary_over_years() -%}
    struct_pack(
        converged := bool_and(converged),
        reason := coalesce(
            string_agg(year || ': ' || reason, '; ' order by year) filter (reason != 'converged'), 'converged'
        ),
        objective := sum(objective order by year),
        max_gradient := max(max_gradient),
        n_parameters := sum(n_parameters)::integer,
        parameters := flatten(list(parameters order by year)),
        series := if(bool_and(converged), list(point order by year) filter (point.estimate is not null), []),
        indices := []::struct(
            survey varchar, area varchar, year integer, observed double, cv double, predicted double, residual double
        )[]
    )
{%- endmacro %}


{# The fields of per_recruit.py's AtAge: int_schedules with a column of numbers. #}
{% macro at_age_fields() -%}
    {{ return(declared('biology_at_age', but=['year']) + ['selectivity', 'numbers']) }}
{%- endmacro %}

{# A list of fields from describe_functions as text, with one line per field. #}
{% macro field_lines(described, if_optional) -%}
    nullif(array_to_string(list_transform({{ described }}, lambda f: concat(
        f.path,
        ' (',
        concat_ws('; ', f.type, f.allowed, if(f.is_optional, '{{ if_optional }}', null), 'default ' || f.default_value),
        '): ',
        f.description
    )), chr(10)), '')
{%- endmacro %}
