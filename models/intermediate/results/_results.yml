models:
  - name: int_fits
    description: One row a fit of any method.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: converged
        data_type: boolean
        description: The verdict.
      - name: reason
        data_type: varchar
        description: Its reason.
      - name: objective
        data_type: double
        description: The objective at the estimates.
      - name: max_gradient
        data_type: double
        description: The largest gradient.
      - name: n_parameters
        data_type: integer
        description: Count of estimated parameters.

  - name: int_model_biomass
    description: One row a model that gives a biomass for the tier rules to multiply.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: last_data_year
        data_type: integer
        description: The model's last year of data.
      - name: biomass_year
        data_type: integer
        description: The year of the biomass.
      - name: biomass_t
        data_type: double
        description: Biomass in tonnes.
