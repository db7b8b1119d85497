{# Every mart but the catalogue. dbt must see each name as it parses, so they are listed. #}
{% macro mart_names() %}
    abc_apportionment
    abundance_indices
    age_compositions
    age_length_keys
    ageing_error_matrices
    area_exploitation
    area_reference_rates
    assumptions
    build_status
    catch_by_sector
    catch_by_year
    catch_detail
    catch_fits
    catch_shares
    composition_fits
    cpue_effects
    cpue_indices
    decision_tables
    detection_bins
    detection_candidates
    detection_curves
    diagnostic_runs
    dim_areas
    dim_assessments
    dim_models
    dim_scenarios
    directed_fishery
    equilibrium_yields
    executive_summary
    fits
    forecast_at_age
    forecast_yields
    forecasts
    functions
    habitat_areas
    habitat_biomass
    harvest_options
    harvest_specs
    hindcast_skill
    hindcasts
    incidental_catch
    index_fits
    input_use
    jitters
    keyed_age_compositions
    life_history_curves
    life_history_parameters
    likelihood_components
    likelihood_profiles
    limit_history
    line_transect_density
    mark_recapture
    mark_recapture_periods
    model_comparison
    mohns_rho
    mortality_estimates
    msy_reference_points
    natural_mortality_estimates
    numbers_at_age
    one_step_residuals
    parameters
    per_recruit_curves
    phase_plane
    posteriors
    prior_sensitivity
    projected_at_age
    projections
    recreational_removals
    reference_points
    relationships
    removals_beside_catch
    reproduction
    reproduction_summary
    residual_tests
    retrospectives
    sample_sizes
    selectivity
    self_tests
    setline_indices
    setline_stations
    sex_compositions
    sport_flags
    sport_regional_totals
    sport_removals
    sport_removals_t
    sport_sensitivity
    stereo_lengths
    stock_recruit_fits
    stock_status
    subsistence_removals
    surplus_production
    tac_allocation
    time_series
    trait_curves
    transect_lengths
    warnings
    what_if_limits
    yield_scenarios
{% endmacro %}


{# A mart's grain is its key. One with no key says in its meta what a row stands for. #}
{% macro catalogue_entry(name) -%}
    {%- if not execute -%} 1 as mart {%- else -%}
    {%- set node = graph.nodes['model.groundfish.' ~ name] -%}
    {%- set keys = node.constraints | selectattr('type', 'in', ['primary_key', 'unique']) | list -%}
    '{{ node.alias }}' as mart,
    '{{ node.fqn[2] }}' as subject,
    '{{ keys[0].columns | join(", ") if keys else node.config.meta.grain }}' as grain,
    {{ as_text_literal(node.description) }} as description
    {%- endif -%}
{%- endmacro %}


{# The columns by which marts refer to each dimension. A column whose meta has `references: null` refers to none. #}
{% macro relationships() -%}
    {%- set found = [] -%}
    {%- for name in mart_names().split() if execute -%}
        {%- set node = graph.nodes['model.groundfish.' ~ name] -%}
        {%- for dimension, key in [
            ('dim_assessments', ['assessment']), ('dim_models', ['assessment', 'model']),
            ('dim_areas', ['assessment', 'area']), ('dim_scenarios', ['scenario'])
        ] if name != dimension and key[-1] in node.columns
            and node.columns[key[-1]].config.meta.get('references', true) -%}
            {%- do found.append((node, graph.nodes['model.groundfish.' ~ dimension], key)) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(found) }}
{%- endmacro %}


{% macro in_words(key) -%}
    upper(left({{ key }}, 1)) || replace({{ key }}[2:], '_', ' ')
{%- endmacro %}
