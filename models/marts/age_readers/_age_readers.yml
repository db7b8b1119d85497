models:
  - name: ageing_error_matrices
    description: One row per true age and read age, as fitted to paired readings.
    constraints:
      - {type: primary_key, columns: [assessment, model, age, read_age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: age
        data_type: integer
        description: The true age in years.
      - name: read_age
        data_type: integer
        description: The age read, in years. The first and last hold all beyond them.
      - name: probability
        data_type: double
        description: Its chance, as a fraction.
        constraints: [{type: not_null}]
      - name: sd_years
        data_type: double
        description: The readers' standard deviation at that true age, before rounding, in years.
        constraints: [{type: not_null}]
