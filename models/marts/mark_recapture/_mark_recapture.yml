models:
  - name: mark_recapture
    description: One row per year, with its abundance from marked fish.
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
      - name: marks_available
        data_type: double
        description: Count of marks open to recapture, after early removals, mortality and selectivity.
        constraints: [{type: not_null}]
      - name: examined
        data_type: integer
        description: Count of fish examined.
        constraints: [{type: not_null}]
      - name: recaptured
        data_type: integer
        description: Count of marks found.
        constraints: [{type: not_null}]
      - name: n_periods
        data_type: integer
        description: Count of periods in the likelihood, over both sexes.
        constraints: [{type: not_null}]
      - name: chapman_estimate
        data_type: double
        description: Chapman's estimate from the totals, in fish.
        constraints: [{type: not_null}]
      - name: chapman_se
        data_type: double
        description: Its standard error in fish.
        constraints: [{type: not_null}]
      - name: unbounded_above
        data_type: boolean
        description: Whether no marks were found, so that there is no upper limit and no maximum likelihood estimate.
        constraints: [{type: not_null}]
      - name: estimate
        data_type: double
        description: The maximum likelihood abundance on the first day, in fish.
      - name: se
        data_type: double
        description: Its standard error in fish.
      - name: lower
        data_type: double
        description: Lower 95% profile limit in fish.
        constraints: [{type: not_null}]
      - name: upper
        data_type: double
        description: Upper 95% profile limit in fish.
      - name: mean_abundance
        data_type: double
        description: Mean abundance over the periods, in fish.
      - name: unit
        data_type: varchar
        description: >-
          The unit of the counts and estimates: fish.

  - name: mark_recapture_periods
    description: One row per period as the likelihood used it, after any pooling.
    constraints:
      - {type: primary_key, columns: [assessment, model, year, sex, day]}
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
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: day
        data_type: double
        description: Days since the day of the estimate.
      - name: examined
        data_type: integer
        description: Count of fish examined.
        constraints: [{type: not_null}]
      - name: recaptured
        data_type: integer
        description: Count of marks found.
        constraints: [{type: not_null}]
      - name: other_removed
        data_type: integer
        description: Count of marks removed in other ways.
        constraints: [{type: not_null}]
      - name: catch
        data_type: integer
        description: Count of fish caught.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: >-
          The unit of the counts: fish.
