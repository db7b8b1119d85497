seeds: &seeds
  - name: age_readings
    description: >-
      Two independent readings of the same fish. Give one row per fish, or count the fish of each pair of ages.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: first_reading
        data_type: integer
        description: The first age read, in years.
        config: {meta: {min: 0, max: 250}}
      - name: second_reading
        data_type: integer
        description: The second, in years.
        config: {meta: {min: 0, max: 250}}
      - name: fish
        data_type: integer
        description: Count of fish read so.
        config: {meta: {default: 1, min: 0}}

models: &models
  - name: stg_age_readers__settings
    description: An ageing-error matrix from paired readings.
    config:
      meta:
        needs: [age_readings]
        reads: []
    columns:
      - name: first_age
        data_type: integer
        description: The matrix's first age. Empty means the youngest reading.
        config: {meta: {optional: true, min: 0, max: 250}}
      - name: plus_age
        data_type: integer
        description: Its plus group. Empty means the oldest reading.
        config: {meta: {optional: true, min: 1, max: 250}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: age_readers, config: {meta: {seeds: *seeds, models: *models}}}]}]
