models: &models
  - name: stg_life_history__settings
    description: Growth, maturity, compositions and mortality from fish records, by any grouping.
    config:
      meta:
        needs: [fish_records]
        reads: []
    columns:
      - name: by_sex
        data_type: boolean
        description: Whether each sex is a group. Fish of unknown sex then enter no curve.
        config: {meta: {default: true}}
      - name: by_gear
        data_type: boolean
        description: Whether each gear is a group.
        config: {meta: {default: true}}
      - name: by_area
        data_type: boolean
        description: Whether each area is a group.
        config: {meta: {default: false}}
      - name: by_year
        data_type: boolean
        description: Whether each year is also fitted alone, which gives the anomalies.
        config: {meta: {default: false}}
      - name: gear
        data_type: varchar
        description: The one gear to use. Empty means all.
        config: {meta: {optional: true}}
      - name: first_year
        data_type: integer
        description: The first year to use.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year to use.
        config: {meta: {optional: true}}
      - name: first_age
        data_type: integer
        description: The first age of the predicted curves. Empty means the youngest fish's.
        config: {meta: {optional: true, min: 0, max: 250}}
      - name: plus_age
        data_type: integer
        description: >-
          Their last age. Its weight is the plain mean of fish that old or older, who then enter no weight curve.
        config: {meta: {optional: true, min: 1, max: 250}}
      - name: weight_errors
        data_type: varchar
        description: The scale of the least squares for weight at age.
        config: {meta: {default: additive, values: [additive, log]}}
      - name: weight_t0
        data_type: double
        description: A fixed t0 for weight at age. Empty means estimated.
        config: {meta: {optional: true}}
      - name: maturity_method
        data_type: varchar
        description: How the maturity curves are fitted.
        config: {meta: {default: binomial, values: [binomial, least_squares]}}
      - name: bootstrap_draws
        data_type: integer
        description: Draws behind each curve's band.
        config: {meta: {default: 10000, min: 100, max: 1000000}}
      - name: seed
        data_type: integer
        description: Seed of the random draws.
        config: {meta: {default: 1, min: 0}}
      - name: population_gear
        data_type: varchar
        description: >-
          The gear whose curves stand for the population, where another model takes them. Needed where there are
          several.
        config: {meta: {optional: true, read_if: "by_gear"}}
      - name: fishery_gear
        data_type: varchar
        description: The gear whose weights stand for the catch.
        config: {meta: {optional: true, read_if: "by_gear"}}
      - name: use_compositions
        data_type: boolean
        description: >-
          Whether the age compositions counted here are fitted by other models, for gears with none in compositions.
        config: {meta: {default: false}}
      - name: catch_curve_first_age
        data_type: integer
        description: The first age of the catch curve. Empty means the commonest age plus one.
        config: {meta: {optional: true, min: 0, max: 250}}
      - name: catch_curve_last_age
        data_type: integer
        description: Its last age.
        config: {meta: {default: 250, min: 1, max: 250}}
      - name: catch_curve_bin_years
        data_type: integer
        description: Ages in each of its bins.
        config: {meta: {default: 1, min: 1, max: 20}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: life_history, config: {meta: {models: *models}}}]}]
