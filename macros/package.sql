{# Inputs other than the seeds, and groundfish as a package in another project. See docs/dbt-package.md. #}

{% macro own_database() -%}
    {{ return(target.database if project_name == 'groundfish' else 'groundfish') }}
{%- endmacro %}


{% macro has_given_inputs() -%}
    {{ return(project_name != 'groundfish' or var('groundfish_data', none) is not none or var('groundfish_inputs', none) is not none) }}
{%- endmacro %}


{% macro refuse(message) -%}
    {% do exceptions.raise_compiler_error('groundfish: ' ~ message) %}
{%- endmacro %}


{# The arguments of the plugin's load_inputs. A model is the installing project's, unless it is written package.model. #}
{% macro given_inputs() -%}
    {%- set folder, mapped, models = var('groundfish_data', none), var('groundfish_inputs', none), [] -%}
    {%- if project_name != 'groundfish' -%} {%- do require_own_database() -%} {%- endif -%}
    {%- if not folder and not mapped or folder and mapped -%}
        {%- do refuse('set exactly one of two variables: groundfish_inputs, which maps input tables to your models, or '
            ~ 'groundfish_data, a folder of input files.') -%}
    {%- elif mapped and (mapped is not mapping or mapped.values() | reject('string') | list) -%}
        {%- do refuse('groundfish_inputs is ' ~ tojson(mapped) ~ '. Give one name for each table, as in {catch: my_catch}.') -%}
    {%- endif -%}
    {%- for table, name in (mapped or {}).items() -%}
        {%- set relation = builtins.ref(*(name.split('.', 1) if '.' in name else [project_name, name])) -%}
        {%- if execute and relation.is_cte -%}
            {%- do refuse(name ~ ' is ephemeral, so it cannot be read as ' ~ table ~ '. Make it a view or a table.') -%}
        {%- endif -%}
        {%- do models.append("{'table': %s, 'model': %s, 'relation': %s}" % (
            as_text_literal(table), as_text_literal(name), as_text_literal(relation | string)
        )) -%}
    {%- endfor -%}
    {{ as_text_literal(own_database()) }}, {{ as_text_literal(folder | string if folder else '') }}, [{{ models | join(', ') }}]
{%- endmacro %}


{# This runs while dbt parses, since dbt creates schemas before it runs any hook. #}
{% macro require_own_database() -%}
    {%- if target.database | lower == 'groundfish' -%}
        {%- do refuse("the package writes only to a database of its own, named groundfish, and your project's has that "
            ~ 'name. Give yours another path in profiles.yml.') -%}
    {%- elif not (target.attach or []) | selectattr('alias', 'eq', 'groundfish') | list -%}
        {%- do refuse('the package writes only to a database of its own. Add this to the target in profiles.yml: '
            ~ 'attach: [{path: groundfish.duckdb, alias: groundfish}]') -%}
    {%- endif -%}
{%- endmacro %}


{# What the installing project's settings must leave as it is. #}
{% macro require_own_nodes() -%}
    {%- for node in graph.nodes.values() if node.resource_type != 'operation' -%}
        {%- if node.package_name != 'groundfish' -%}
            {%- if node.database | lower == 'groundfish' and node.resource_type != 'test' -%}
                {%- do refuse(node.name ~ " is set to build in the package's database. Give it another database.") -%}
            {%- endif -%}
        {%- elif node.resource_type == 'model' and node.config.materialized != 'table' and (
            node.fqn[1] != 'staging' or node.config.materialized != 'view'
        ) -%}
            {%- do refuse("your dbt_project.yml makes the package's " ~ node.name ~ ' a ' ~ node.config.materialized
                ~ ". Move +materialized under your project's name: models: {" ~ project_name ~ ': {+materialized: ...}}') -%}
        {%- elif node.name != 'int_inputs' -%}
            {%- for parent in node.depends_on.get('nodes', []) if parent.split('.')[1] != 'groundfish' -%}
                {%- do refuse(node.name ~ ' would read your ' ~ parent ~ '. Add this to dbt_project.yml: '
                    ~ 'flags: {require_ref_searches_node_package_before_root: true}') -%}
            {%- endfor -%}
        {%- endif -%}
    {%- endfor -%}
{%- endmacro %}


{# Stops on the faults that load_inputs found, and prints its notes. #}
{% macro report_inputs() -%}
    {%- if execute -%}
        {%- for kind, text in run_query('select kind, value from ' ~ this ~ " where kind in ('faults', 'notes')") -%}
            {%- do refuse(text) if kind == 'faults' else log('groundfish: notes on the inputs:\n' ~ text, info=true) -%}
        {%- endfor -%}
    {%- endif -%}
{%- endmacro %}
