seeds: &seeds
  - name: what_ifs
    description: >-
      One row per sensitivity run. The build applies its change to a copy of the assessment's inputs, and puts the
      limits in marts.what_if_limits.
    config:
      meta:
        key: [assessment, what_if]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: what_if
        data_type: varchar
        description: A name of your choice.
      - name: change
        data_type: varchar
        description: >-
          SQL that updates, inserts or deletes rows of the input tables, such as update components set natural_mortality
          = 0.04.

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: what_ifs, config: {meta: {seeds: *seeds}}}]}]
