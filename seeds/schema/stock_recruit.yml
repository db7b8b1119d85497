seeds: &seeds
  - name: spawning_stock
    description: Female spawning biomass from a model fitted elsewhere.
    config:
      meta:
        key: [assessment, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: The year of spawning.
      - name: spawning_biomass_t
        data_type: double
        description: Tonnes of female spawners.
        config: {meta: {above: 0}}

models: &models
  - name: stg_stock_recruit__settings
    description: >-
      A stock-recruit curve, MSY, and Tier 1 or Tier 2 limits. It starts from a fitted model, or from spawning_stock,
      recruitment and starting_numbers.
    config:
      meta:
        needs: []
        reads: [catch, biology_at_age, selectivity_at_age, starting_numbers, recruitment, spawning_stock, part_year_catch]
    columns:
      - name: source_model
        data_type: varchar
        description: The age_structured model that gives spawners, recruits and numbers at age.
        config: {meta: {optional: true}}
      - name: curve
        data_type: varchar
        description: The form of the curve.
        config: {meta: {default: ricker, values: [ricker, beverton_holt], passed_to: fit_stock_recruit}}
      - name: first_recruit_year
        data_type: integer
        description: First year of the recruits that are fitted and averaged. Empty means that of the 1977 year class.
        config: {meta: {optional: true, min: 1800, max: 2200, passed_to: fit_stock_recruit}}
      - name: last_recruit_year
        data_type: integer
        description: Their last year. Empty means the last estimated.
        config: {meta: {optional: true, min: 1800, max: 2200, passed_to: fit_stock_recruit}}
      - name: sigma_r
        data_type: double
        description: The standard deviation of log recruitment about the curve. Empty means that of the residuals.
        config: {meta: {optional: true, above: 0, max: 5, usual: [0.05, 3], passed_to: fit_stock_recruit}}
      - name: spawning_time
        data_type: double
        description: With no source_model, when spawning happens, as a fraction of the year.
        config: {meta: {default: 0, min: 0, max: 1, read_if: "source_model is null", serious_if: "true"}}
      - name: gear
        data_type: varchar
        description: With no source_model, the gear in selectivity_at_age that takes the known and assumed catches.
        config: {meta: {default: fishery, read_if: "source_model is null", serious_if: "true"}}
      - name: msy_gear
        data_type: varchar
        description: The gear in selectivity_at_age for MSY. Empty means gear, or the source_model's fishery.
        config: {meta: {optional: true}}
      - name: youngest_age
        data_type: integer
        description: The first age of the biomass to which Tier 1's rate applies. Empty means the first of all.
        config: {meta: {optional: true, min: 0, max: 250, passed_to: fit_stock_recruit}}
      - name: ratio_plus_group
        data_type: boolean
        description: >-
          Whether the biomass of the yield ratio counts fish beyond the last age. The 2023 yellowfin sole assessment
          has false.
        config: {meta: {default: true, passed_to: fit_stock_recruit}}
      - name: ratio_sd
        data_type: double
        description: >-
          The standard deviation of the logarithm of the yield ratio, from the assessment model. Empty means that from
          the curve's error alone, which is too low.
        config: {meta: {optional: true, min: 0, max: 3, usual: [0.02, 1.5], passed_to: fit_stock_recruit}}
      - name: biomass_cv
        data_type: double
        description: The CV of Tier 1's biomass in the first year of limits.
        config: {meta: {default: 0, min: 0, max: 5, usual: [0.01, 1], passed_to: stock_recruit_limits}}
      - name: next_biomass_cv
        data_type: double
        description: That of the second year. Empty means biomass_cv.
        config: {meta: {optional: true, min: 0, max: 5, usual: [0.01, 1], passed_to: stock_recruit_limits}}
      - name: catch_t
        data_type: double
        description: The whole catch assumed for an unfinished year, in tonnes, under the rules of a projection's.
        config: {meta: {optional: true, min: 0}}
      - name: next_year_catch_t
        data_type: double
        description: The catch assumed for each year of limits, in tonnes. Empty means its ABC.
        config: {meta: {optional: true, min: 0, passed_to: stock_recruit_limits}}
      - name: catch_year
        data_type: integer
        description: >-
          The year that catch_t stands for; next_year_catch_t starts in the one after. Empty means the year of the
          starting numbers, or the model's last.
        config: {meta: {optional: true, min: 1800, max: 2200, read_if: "coalesce(catch_t, next_year_catch_t) is not null"}}
      - name: alpha
        data_type: double
        description: The share of B_MSY at which fishing stops.
        config: {meta: {default: 0.05, above: 0, max: 0.9, passed_to: stock_recruit_limits}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: stock_recruit, config: {meta: {seeds: *seeds, models: *models}}}]}]
