models: &models
  - name: stg_habitat_biomass__settings
    description: Biomass as density times habitat times mean weight, with a lower confidence limit for each area.
    config:
      meta:
        needs: [areas]
        reads: [survey_indices, mean_weights, fish_records]
    columns:
      - name: survey
        data_type: varchar
        description: The density survey. Needed where the assessment has several.
        config: {meta: {optional: true, read_if: "density_model is null"}}
      - name: density_model
        data_type: varchar
        description: A random_walk model whose smoothed densities replace the latest surveys.
        config: {meta: {optional: true}}
      - name: weight_gear
        data_type: varchar
        description: >-
          The gear in fish_records whose fish give mean weights, for areas and years with no row in mean_weights.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year of data to use. Empty means all.
        config: {meta: {optional: true}}
      - name: confidence
        data_type: double
        description: Coverage of the two-sided interval whose lower end is taken.
        config: {meta: {default: 0.9, min: 0.5, max: 0.999, usual: [0.6, 0.999]}}
      - name: biomass_basis
        data_type: varchar
        description: Whether limits rest on the areas' summed lower limits or on the estimate.
        config: {meta: {default: lower_limit, values: [lower_limit, estimate]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: habitat_biomass, config: {meta: {models: *models}}}]}]
