seeds: &seeds
  - name: life_history_traits
    description: Longevity, growth and maturity that were estimated elsewhere. Each result needs only its own values.
    config:
      meta:
        key: [assessment, model, sex]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: Empty means every model with no row of its own.
        config: {meta: {optional: true}}
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: max_age
        data_type: double
        description: The greatest age seen, in years.
        config: {meta: {optional: true, min: 1, max: 250}}
      - name: growth_k
        data_type: double
        description: Von Bertalanffy growth rate per year.
        config: {meta: {optional: true, above: 0, max: 5, usual: [0.005, 2]}}
      - name: growth_t0
        data_type: double
        description: The age at zero size, in years.
        config: {meta: {default: 0, min: -100, max: 20}}
      - name: l_inf_cm
        data_type: double
        description: Asymptotic length in centimetres.
        config: {meta: {optional: true, above: 0, max: 400}}
      - name: w_inf_kg
        data_type: double
        description: Asymptotic weight in kilograms.
        config: {meta: {optional: true, above: 0, max: 500}}
      - name: maturity_age_50
        data_type: double
        description: The age at which half of the females are mature, in years.
        config: {meta: {optional: true, above: 0, max: 250}}
      - name: maturity_slope
        data_type: double
        description: The logistic slope of maturity per year.
        config: {meta: {optional: true, above: 0, max: 50}}

models: &models
  - name: stg_traits__settings
    description: Natural mortality, and weight and maturity at age, from given life-history parameters.
    config:
      meta:
        needs: [life_history_traits]
        reads: []
    columns:
      - name: peak_age_share
        data_type: double
        description: Alverson and Carney's age of a cohort's greatest biomass, as a fraction of the maximum age.
        config: {meta: {default: 0.38, above: 0, max: 0.99, usual: [0.1, 0.7]}}
      - name: first_age
        data_type: integer
        description: The first age of the curves.
        config: {meta: {default: 1, min: 0, max: 250}}
      - name: plus_age
        data_type: integer
        description: Their last age. Empty means max_age.
        config: {meta: {optional: true, min: 1, max: 250}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: traits, config: {meta: {seeds: *seeds, models: *models}}}]}]
