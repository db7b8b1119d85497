seeds: &seeds
  - name: retention_at_weight
    description: The chance that a fish is kept, by its weight. It serves each forecast that has a discard_mortality.
    config:
      meta:
        key: [assessment, weight_kg]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: weight_kg
        data_type: double
        description: Round weight in kilograms. Fish above the last row are all kept.
        config: {meta: {min: 0, max: 500}}
      - name: retained
        data_type: double
        description: The fraction of the fish caught that are kept.
        config: {meta: {min: 0, max: 1}}

models: &models
  - name: stg_forecast__settings
    description: Next year's numbers, biomass and ABC from exploited abundance and the ages of the catch.
    config:
      meta:
        needs: []
        reads: [biology_at_age, selectivity_at_age, compositions, composition_samples, retention_at_weight]
    columns:
      - name: abundance
        data_type: double
        description: Exploited abundance in fish. Give this or abundance_model.
        config: {meta: {optional: true, above: 0, usual: [1000, 10000000000]}}
      - name: abundance_model
        data_type: varchar
        description: The mark_recapture model that gives it.
        config: {meta: {optional: true}}
      - name: abundance_basis
        data_type: varchar
        description: That model's abundance on its first day, or its mean over the periods.
        config: {meta: {default: first, values: [first, mean], read_if: "abundance_model is not null"}}
      - name: previous_f
        data_type: double
        description: The fishing rate per year in the year of the abundance.
        config: {meta: {min: 0, max: 5, usual: [0.002, 2]}}
      - name: previous_f_fraction
        data_type: double
        description: The share of that rate that acts after the abundance was measured.
        config: {meta: {default: 1, min: 0, max: 1, usual: [0.01, 1]}}
      - name: natural_mortality
        data_type: double
        description: M per year. Empty means that in biology_at_age.
        config: {meta: {optional: true, above: 0, max: 3, usual: [0.005, 1.5]}}
      - name: gear
        data_type: varchar
        description: The gear whose selectivity and age composition are used.
        config: {meta: {default: fishery}}
      - name: female_share
        data_type: double
        description: >-
          Females' fraction of the catch in numbers. Empty means their share of the compositions' sample sizes.
        config: {meta: {optional: true, min: 0, max: 1, usual: [0.01, 1]}}
      - name: rescale_ages
        data_type: boolean
        description: >-
          Whether each sex's ages are scaled to sum to 1. False takes rounded proportions as they stand, as the agency
          does.
        config: {meta: {default: true}}
      - name: first_age
        data_type: integer
        description: Younger fish are left out, and the rest are not scaled up.
        config: {meta: {default: 0, min: 0, max: 250}}
      - name: abc_spawning_ratio
        data_type: double
        description: The spawning biomass per recruit that sets the ABC, as a fraction of unfished.
        config: {meta: {default: 0.5, above: 0, max: 0.99, usual: [0.1, 0.9]}}
      - name: plus_group
        data_type: varchar
        description: two_term drops the old plus group, as the memorandum does.
        config: {meta: {default: standard, values: [standard, two_term]}}
      - name: life_history_model
        data_type: varchar
        description: >-
          A life_history model whose fitted curves give weight and maturity at age, in place of biology_at_age.
        config: {meta: {optional: true}}
      - name: catch_weights
        data_type: varchar
        description: >-
          The weights of biomass and catch. fishery is fishery_weight_kg in biology_at_age, and survey is weight_kg.
        config: {meta: {default: fishery, values: [fishery, survey]}}
      - name: discard_mortality
        data_type: double
        description: >-
          The fraction of discarded fish that die. With it, fish are discarded as retention_at_weight says. Empty
          means that all are kept.
        config: {meta: {optional: true, min: 0, max: 1}}
      - name: retention_step_kg
        data_type: double
        description: Weight at age is rounded to a multiple of this before its retention is read. 0 means no rounding.
        config: {meta: {default: 0.1, min: 0, read_if: "discard_mortality is not null", usual: [0.001, 1]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: forecast, config: {meta: {seeds: *seeds, models: *models}}}]}]
