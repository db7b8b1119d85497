models:
  - name: cpue_indices
    description: One row per year, with its catch per standard hook.
    constraints:
      - {type: primary_key, columns: [assessment, model, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: n_records
        data_type: integer
        description: Count of records.
        constraints: [{type: not_null}]
      - name: nominal
        data_type: double
        description: The mean of the records' rates, in the row's unit.
        constraints: [{type: not_null}]
      - name: nominal_se
        data_type: double
        description: Its standard error, in the row's unit.
      - name: estimate
        data_type: double
        description: The additive model's index, in the row's unit.
      - name: se
        data_type: double
        description: Its standard error, in the row's unit.
      - name: unit
        data_type: varchar
        description: fish_per_hook or lb_per_hook.
        constraints: [{type: not_null}]

  - name: cpue_effects
    description: One row per term and level or value, with its partial effect.
    constraints:
      - {type: unique, columns: [assessment, model, term, level, x]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
        constraints: [{type: not_null}]
      - name: term
        data_type: varchar
        description: The term.
        constraints: [{type: not_null}]
      - name: level
        data_type: varchar
        description: The level of a factor or random effect.
      - name: x
        data_type: double
        description: The value of a smooth or linear term, in its own unit.
      - name: effect
        data_type: double
        description: Its addition to the catch rate, in the index's unit.
        constraints: [{type: not_null}]
      - name: se
        data_type: double
        description: Its standard error, in the same unit.
        constraints: [{type: not_null}]
