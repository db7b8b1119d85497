models:
  - name: area_exploitation
    description: >-
      One row per management area and year, with its exploitation rate. Biomass is split by each stratum's last three
      surveys, weighted 4, 6 and 9.
    constraints:
      - {type: primary_key, columns: [assessment, model, year, area]}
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
      - name: area
        data_type: varchar
        description: The management area.
      - name: survey_biomass_t
        data_type: double
        description: The weighted mean of its surveys, in tonnes.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: Its fraction of all areas' weighted means.
        constraints: [{type: not_null}]
      - name: biomass_t
        data_type: double
        description: That share of the model's biomass on 1 January, in tonnes.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: Its catch in tonnes.
        constraints: [{type: not_null}]
      - name: exploitation_rate
        data_type: double
        description: Catch over biomass, per year.

  - name: surplus_production
    description: "One row per period, with its surplus production: the change in biomass plus the catch."
    constraints:
      - {type: primary_key, columns: [assessment, model, basis, start_year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: basis
        data_type: varchar
        description: survey for periods between surveys, or model for years of the fitted biomass.
      - name: start_year
        data_type: integer
        description: The period's first year.
      - name: end_year
        data_type: integer
        description: Its last year.
        constraints: [{type: not_null}]
      - name: mean_biomass_t
        data_type: double
        description: Mean of the biomass at its two ends, in tonnes.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: Catch in the period in tonnes. Surveys are at mid-year, so the end years count half.
        constraints: [{type: not_null}]
      - name: surplus_production_t_per_year
        data_type: double
        description: Surplus production in tonnes per year.
        constraints: [{type: not_null}]
      - name: curve_t_per_year
        data_type: double
        description: The fitted curve a B ln(k / B) at the mean biomass, in tonnes per year.
