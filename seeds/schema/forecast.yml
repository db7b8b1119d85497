models:
  - name: stg_forecast__settings
    description: Next year's numbers, biomass and ABC from exploited abundance and the ages of the catch.
    config:
      meta:
        needs: []
        reads: [biology_at_age, selectivity_at_age, compositions, composition_samples]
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
        description: The fishing rate a year in the year of the abundance.
        config: {meta: {min: 0, max: 5, usual: [0.002, 2]}}
      - name: previous_f_fraction
        data_type: double
        description: The share of that rate that acts after the abundance was measured.
        config: {meta: {default: 1, min: 0, max: 1, usual: [0.01, 1]}}
      - name: natural_mortality
        data_type: double
        description: M a year. Empty means that in biology_at_age.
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
