seeds: &seeds
  - name: rate_areas
    description: >-
      The areas whose F35%, F40% and F45% are averaged. Give each a source_model, or else a gear and natural_mortality.
    config:
      meta:
        key: [assessment, model, area]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: Empty means every model with no row of its own.
        config: {meta: {optional: true}}
      - name: area
        data_type: varchar
        description: The area.
      - name: source_model
        data_type: varchar
        description: The age_structured model that was fitted to it.
        config: {meta: {optional: true}}
      - name: gear
        data_type: varchar
        description: Its gear in selectivity_at_age.
        config: {meta: {optional: true}}
      - name: natural_mortality
        data_type: double
        description: Its M per year.
        config: {meta: {optional: true, above: 0, max: 3, usual: [0.005, 3]}}
      - name: weight
        data_type: double
        description: Its weight in the mean, in any unit. Give it for all areas, or for none to take their habitat_km2.
        config: {meta: {optional: true, above: 0}}

models: &models
  - name: stg_area_rates__settings
    description: F35%, F40% and F45% in each area, and their weighted means.
    config:
      meta:
        needs: [rate_areas]
        reads: [biology_at_age, selectivity_at_age]
    columns:
      - name: spawning_time
        data_type: double
        description: When spawning happens, as a fraction of the year, in areas with no source_model.
        config: {meta: {default: 0, min: 0, max: 1}}
      - name: life_history_model
        data_type: varchar
        description: >-
          A life_history or traits model whose curves give weight and maturity at age, in place of biology_at_age.
        config: {meta: {optional: true}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: area_rates, config: {meta: {seeds: *seeds, models: *models}}}]}]
