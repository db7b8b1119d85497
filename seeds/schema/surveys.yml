seeds: &seeds
  - name: survey_indices
    description: Survey estimates and other indices of abundance. A year with no survey has no row.
    config:
      meta:
        key: [assessment, survey, area, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: survey
        data_type: varchar
        description: The survey's name.
      - name: area
        data_type: varchar
        description: Stratum or area.
        config: {meta: {default: total}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: value
        data_type: double
        description: The estimate, in the unit given.
        config: {meta: {min: 0}}
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction. Give this or se.
        config: {meta: {optional: true, usual: [0.005, 5]}}
      - name: se
        data_type: double
        description: Its standard error, in the unit given.
        config: {meta: {optional: true, min: 0}}
      - name: unit
        data_type: varchar
        description: The unit, the same throughout a survey. kg and lb are converted to tonnes.
        config: {meta: {default: t, values: [t, kg, lb, fish, fish_per_km2, fish_per_hook, lb_per_hook, index]}}

  - name: mean_weights
    description: Mean weight of a fish.
    config:
      meta:
        key: [assessment, area, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: Where the fish were sampled.
        config: {meta: {default: total}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: mean_weight_kg
        data_type: double
        description: Mean round weight in kilograms.
        config: {meta: {above: 0, max: 1000, usual: [0.02, 200]}}
      - name: cv
        data_type: double
        description: Coefficient of variation of the mean, as a fraction.
        config: {meta: {optional: true}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: surveys, config: {meta: {seeds: *seeds}}}]}]
