seeds: &seeds
  - name: assessments
    description: One row per assessment. Every other table refers to it by its key.
    config:
      meta:
        key: [assessment]
    columns:
      - name: assessment
        data_type: varchar
        description: A short key of your choice, such as bsai_shortraker_2012.
      - name: stock
        data_type: varchar
        description: The stock's name.
      - name: region
        data_type: varchar
        description: Where the stock lives.
        config: {meta: {optional: true}}
      - name: year
        data_type: integer
        description: >-
          The assessment's last year of data. Limits are for the years after it, or after a later catch or survey.
      - name: provenance
        data_type: varchar
        description: Where the data come from.
        config: {meta: {default: user, values: [published, simulated, user]}}
      - name: citation
        data_type: varchar
        description: The source of the data.
        config: {meta: {optional: true}}

  - name: models
    description: One row per model to run. An assessment's models share its data and differ in their settings.
    config:
      meta:
        key: [assessment, model]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: A name of your choice.
      - name: method
        data_type: varchar
        description: The method that the model uses.
      - name: name
        data_type: varchar
        description: Its name in words, for BI tools. Empty means the key, with spaces for underscores.
        config: {meta: {optional: true}}

  - name: settings
    description: One row per setting. Each method has its own list, with defaults.
    config:
      meta:
        key: [assessment, model, setting]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model that the setting is for. Empty means every model of the assessment that has this setting.
        config: {meta: {optional: true}}
      - name: setting
        data_type: varchar
        description: The setting's name.
      - name: value
        data_type: varchar
        description: The setting's value.

  - name: areas
    description: One row per area or survey stratum. The area total, the whole stock, needs no row.
    config:
      meta:
        key: [assessment, area]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: The area's name or code.
        config: {meta: {passed_to: fit_random_walk}}
      - name: region
        data_type: varchar
        description: The larger area in which complex_catch counts this one. Empty means the area itself.
        config: {meta: {optional: true}}
      - name: management_area
        data_type: varchar
        description: >-
          The area to which this one's biomass counts for apportionment and exploitation rates. Empty means the area
          itself.
        config: {meta: {optional: true}}
      - name: process_group
        data_type: varchar
        description: Strata of one group share the random walk's sigma. Empty means a sigma of its own.
        config: {meta: {optional: true, passed_to: fit_random_walk}}
      - name: second_index_area
        data_type: varchar
        description: The area of the smoother's second index that holds this stratum. Empty means the area itself.
        config: {meta: {optional: true, references: areas.area, passed_to: fit_random_walk}}
      - name: habitat_km2
        data_type: double
        description: Habitat in square kilometres.
        config: {meta: {optional: true, above: 0}}
      - name: proxy_area
        data_type: varchar
        description: The area whose density and CV stand in for this one's.
        config: {meta: {optional: true, references: areas.area}}
      - name: catchability_group
        data_type: varchar
        description: Areas of the smoother's second index in one group share a q. Empty means a q of its own.
        config: {meta: {optional: true, passed_to: fit_random_walk}}
      - name: name
        data_type: varchar
        description: Its name in words, for BI tools. Empty means the area, with spaces for underscores.
        config: {meta: {optional: true}}

  - name: published_values
    description: One row per printed figure, to be set beside the computed one in marts.reproduction.
    config:
      meta:
        key: [assessment, source, quantity, area, year]
        future_years: true
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: source
        data_type: varchar
        description: Where the figure is printed, such as Table 8.
      - name: computed_by
        data_type: varchar
        description: The model, or the harvest option, whose result it is compared with.
        config: {meta: {default: recommended}}
      - name: quantity
        data_type: varchar
        description: The quantity, as named in intermediate.int_computed_values.
      - name: area
        data_type: varchar
        description: Area, component, sector or scenario.
        config: {meta: {default: total, references: null}}
      - name: year
        data_type: integer
        description: Calendar year, where the figure has one.
        config: {meta: {optional: true}}
      - name: value
        data_type: double
        description: The printed figure, in the unit of the computed one.
      - name: relative_tolerance
        data_type: double
        description: Has no effect, since one rule grades every figure. It is accepted so that stored tables build.
        config: {meta: {default: 0, min: 0, max: 1}}
      - name: absolute_tolerance
        data_type: double
        description: Has no effect, as relative_tolerance has none.
        config: {meta: {default: 0, min: 0}}
      - name: is_erratum
        data_type: boolean
        description: Has no effect on the status. A misprint needs its corrected_value and arithmetic.
        config: {meta: {default: false}}
      - name: note
        data_type: varchar
        description: Why the figure differs.
        config: {meta: {optional: true}}
      - name: printed_to
        data_type: double
        description: >-
          The unit of the last printed digit, such as 0.001 for 0.070, or 100 for a figure in hundreds. Empty means
          the value's last decimal that is not 0, or 1 for a whole number.
        config: {meta: {optional: true, above: 0}}
      - name: dependence
        data_type: varchar
        description: >-
          Why agreement is no independent test. With input, the computed figure is an input, or a plain sum or ratio
          of inputs. With chosen_reading, it rests on a reading of the report that was chosen because it matches.
        config: {meta: {default: none, values: [none, input, chosen_reading]}}
      - name: corrected_value
        data_type: double
        description: For a misprint, the figure that should have been printed.
        config: {meta: {optional: true}}
      - name: arithmetic
        data_type: varchar
        description: The calculation from the report's other figures that gives corrected_value, such as 103 + 231.
        config: {meta: {optional: true}}

  - name: stated_assumptions
    description: Inputs that the source does not give, and what was assumed for them.
    config:
      meta:
        key: [assessment, input]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: input
        data_type: varchar
        description: The input.
      - name: assumed
        data_type: varchar
        description: The value or rule used.
      - name: reason
        data_type: varchar
        description: Where it comes from, and how much it matters.
      - name: is_doubtful
        data_type: boolean
        description: Whether a limit depends on it and nothing supports it. That is a serious warning.
        config: {meta: {default: false}}

  - name: accepted_warnings
    description: Warnings that the author has looked into. They stay in the report with the reason, and stop no strict build.
    config:
      meta:
        key: [assessment, code, place]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: code
        data_type: varchar
        description: The warning's code.
        config:
          meta:
            values: [
              approaching_overfished, assumed_catch_unused, better_fit_exists, biomass_not_exploitable,
              catch_out_of_scale, data_after_year, deductions_exceed_abc, diagnostic_failed, fit_failed,
              borrowed_ages, doubtful_assumption, readers_differ,
              held_at_bound, limit_jump, limits_behind_year, mcmc_unreliable, newest_data_left_out, no_effect,
              overfished, overfishing, part_above_whole, peels_without_data, pooled_bins, proxy_in_force, rate_capped,
              series_stops, stale_survey, status_untested, stock_out_of_scale, strata_never_overlap,
              total_among_parts, uncertainty_understated,
              undated_input, unknown_component, unread_rows, unusual_value, value_jump,
              undeclared_closure, weight_above_one, what_if_failed, wide_bins, year_gap
            ]
      - name: place
        data_type: varchar
        description: Its place, as printed in brackets. Empty accepts the code in every place, also in later years.
        config: {meta: {optional: true}}
      - name: reason
        data_type: varchar
        description: Why the result stands.

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: assessments, config: {meta: {seeds: *seeds}}}]}]
