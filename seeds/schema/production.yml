seeds: &seeds
  - name: complex_catch
    description: >-
      Years and regions in which the species' catch was split from that of a complex by sampling, which adds to its
      variance.
    config:
      meta:
        key: [assessment, year, region]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: region
        data_type: varchar
        description: The region, as named in areas.
        config: {meta: {default: total}}
      - name: complex_catch_t
        data_type: double
        description: Catch of the whole complex in tonnes.
        config: {meta: {above: 0}}
      - name: species_catch_t
        data_type: double
        description: The part put down to this species, in tonnes. Empty means the region's rows in catch.
        config: {meta: {optional: true, min: 0}}

models: &models
  - name: stg_production__settings
    description: Gompertz-Fox surplus production model, fitted to catch and a biomass survey by Kalman filter.
    config:
      meta:
        needs: [survey_indices]
        reads: [catch, catch_totals, complex_catch]
    columns:
      - name: survey
        data_type: varchar
        description: The survey to fit. Needed where the assessment has several.
        config: {meta: {optional: true}}
      - name: first_year
        data_type: integer
        description: The first year. Empty means that of the first survey.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year of data to use. Empty means that of the last catch.
        config: {meta: {optional: true}}
      - name: prior_mean_a
        data_type: double
        description: Mean of the lognormal prior on the growth rate a, usually M. Empty means no prior.
        config: {meta: {optional: true, above: 0, max: 3, passed_to: fit_production, usual: [0.005, 1.5]}}
      - name: prior_cv_a
        data_type: double
        description: CV of that prior.
        config:
          meta:
            default: 1
            above: 0
            max: 5
            passed_to: fit_production
            read_if: "prior_mean_a is not null"
            usual: [0.01, 5]
      - name: catchability
        data_type: double
        description: The survey's catchability q.
        config: {meta: {default: 1, above: 0, passed_to: fit_production, usual: [0.02, 20]}}
      - name: process_sd
        data_type: double
        description: Standard deviation of log biomass over a half year.
        config: {meta: {default: 0.05, above: 0, max: 2, passed_to: fit_production, usual: [0.002, 1]}}
      - name: catch_cv
        data_type: double
        description: CV of each area's recorded catch.
        config: {meta: {default: 0.15, above: 0, max: 5, usual: [0.002, 1]}}
      - name: species_sample_size
        data_type: double
        description: Fish behind each species share in complex_catch.
        config: {meta: {default: 100, above: 0}}
      - name: area_survey
        data_type: varchar
        description: A survey by area, from which area exploitation rates follow.
        config: {meta: {optional: true}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: production, config: {meta: {seeds: *seeds, models: *models}}}]}]
