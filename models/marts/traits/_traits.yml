models:
  - name: natural_mortality_estimates
    description: One row per empirical estimate of M, from given traits or from a group of fish records.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, area, sex, estimator]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: gear
        data_type: varchar
        description: The gear, or all.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: estimator
        data_type: varchar
        description: >-
          alverson_carney, then_max_age, then_growth, hoenig_fish or hoenig_all_taxa. Hoenig's are of Z, which is M only
          in an unfished stock.
      - name: natural_mortality
        data_type: double
        description: M per year.
        constraints: [{type: not_null}]
      - name: max_age
        data_type: double
        description: The group's greatest age, in years.
      - name: growth_k
        data_type: double
        description: Its von Bertalanffy growth rate per year.
      - name: l_inf_cm
        data_type: double
        description: Its asymptotic length in centimetres.

  - name: trait_curves
    description: One row per age of the curves that given traits describe.
    constraints:
      - {type: primary_key, columns: [assessment, model, sex, age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: age
        data_type: integer
        description: Age in years.
      - name: weight_kg
        data_type: double
        description: Mean weight in kilograms.
      - name: maturity
        data_type: double
        description: The fraction of females that are mature.
