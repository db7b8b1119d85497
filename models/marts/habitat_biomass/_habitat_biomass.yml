models:
  - name: habitat_biomass
    description: One row per area, with its biomass from density, habitat and mean weight, showing where each came from.
    constraints:
      - {type: primary_key, columns: [assessment, model, area]}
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
      - name: year
        data_type: integer
        description: The year that the estimate stands for.
        constraints: [{type: not_null}]
      - name: density_area
        data_type: varchar
        description: The area whose density is used; another one where it is a proxy.
        constraints: [{type: not_null}]
      - name: density_year
        data_type: integer
        description: The year of that density.
        constraints: [{type: not_null}]
      - name: density_per_km2
        data_type: double
        description: Fish per square kilometre.
        constraints: [{type: not_null}]
      - name: density_cv
        data_type: double
        description: Its CV, as a fraction.
        constraints: [{type: not_null}]
      - name: habitat_km2
        data_type: double
        description: Habitat in square kilometres.
        constraints: [{type: not_null}]
      - name: weight_year
        data_type: integer
        description: The year of the mean weight.
        constraints: [{type: not_null}]
      - name: mean_weight_kg
        data_type: double
        description: Mean weight in kilograms.
        constraints: [{type: not_null}]
      - name: weight_cv
        data_type: double
        description: Its CV as a fraction. Empty counts as 0.
      - name: biomass_t
        data_type: double
        description: Biomass in tonnes.
        constraints: [{type: not_null}]
      - name: cv
        data_type: double
        description: Its CV, as a fraction.
        constraints: [{type: not_null}]
      - name: lower_limit_t
        data_type: double
        description: Lower end of the lognormal interval at the model's confidence, in tonnes.
        constraints: [{type: not_null}]
      - name: upper_limit_t
        data_type: double
        description: Upper end of that interval, in tonnes.
        constraints: [{type: not_null}]
