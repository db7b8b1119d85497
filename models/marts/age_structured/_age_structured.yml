models:
  - name: numbers_at_age
    description: One row per year, sex and age, with the numbers on 1 January. The last age is a plus group.
    constraints:
      - {type: primary_key, columns: [assessment, model, sex, year, age]}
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
      - name: year
        data_type: integer
        description: Calendar year.
      - name: age
        data_type: integer
        description: Age in years.
      - name: numbers
        data_type: double
        description: Count of fish.
        constraints: [{type: not_null}]
      - name: fishing_mortality
        data_type: double
        description: F per year from all fleets.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: >-
          The unit of numbers: fish.
      - name: natural_mortality
        data_type: double
        description: M per year.
      - name: biomass_t
        data_type: double
        description: The cohort's biomass on 1 January, in tonnes.
      - name: catch_t
        data_type: double
        description: The model's catch of the cohort by all fleets, in tonnes.

  - name: selectivity
    description: One row per gear, sex, year and age, with the selectivity as the model used it.
    constraints:
      - {type: unique, columns: [assessment, model, gear, sex, year, age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
        constraints: [{type: not_null}]
      - name: gear
        data_type: varchar
        description: The fleet or survey.
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: female, male or all.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year; empty where it is the same in every year.
      - name: age
        data_type: integer
        description: Age in years.
        constraints: [{type: not_null}]
      - name: selectivity
        data_type: double
        description: Selectivity, with no unit.
        constraints: [{type: not_null}]
      - name: relative_selectivity
        data_type: double
        description: As a fraction of the gear's highest that year.

  - name: catch_fits
    description: One row per fleet, sex and year, with the catch beside the model's.
    constraints:
      - {type: primary_key, columns: [assessment, model, fleet, sex, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: fleet
        data_type: varchar
        description: Fleet.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: observed_t
        data_type: double
        description: Catch in tonnes.
        constraints: [{type: not_null}]
      - name: predicted_t
        data_type: double
        description: The model's catch in tonnes.
        constraints: [{type: not_null}]
      - name: f
        data_type: double
        description: The fleet's F per year at its most selected age.
        constraints: [{type: not_null}]
      - name: residual
        data_type: double
        description: The log ratio of the two, in standard deviations.
        constraints: [{type: not_null}]

  - name: composition_fits
    description: One row per bin of a composition beside the model's.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, kind, sex, year, bin]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: kind
        data_type: varchar
        description: age or length.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: bin
        data_type: double
        description: Age in years, or the lower edge of the length bin in centimetres.
      - name: observed
        data_type: double
        description: The observed fraction.
        constraints: [{type: not_null}]
      - name: predicted
        data_type: double
        description: The model's fraction.
        constraints: [{type: not_null}]
      - name: sample_size
        data_type: double
        description: The sample size times its weight, as a count.
        constraints: [{type: not_null}]
      - name: residual
        data_type: double
        description: Pearson residual, in standard deviations.
        constraints: [{type: not_null}]
      - name: bin_unit
        data_type: varchar
        description: years or cm.

  - name: likelihood_components
    description: One row per term of the objective, with how well its data are fitted.
    constraints:
      - {type: primary_key, columns: [assessment, model, component]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: component
        data_type: varchar
        description: The data series, prior or penalty.
      - name: weight
        data_type: double
        description: Its multiplier, after any reweighting. Empty where a model fitted elsewhere gives none.
      - name: nll
        data_type: double
        description: Its weighted negative log likelihood, without constants; no unit.
        constraints: [{type: not_null}]
      - name: n_observations
        data_type: integer
        description: Count of index values or composition cells.
      - name: rmse
        data_type: double
        description: Root mean squared error, on the scale of the errors; for compositions, of fractions.
      - name: sdnr
        data_type: double
        description: Standard deviation of the normalised residuals; no unit.
      - name: mean_sample_size
        data_type: double
        description: Mean weighted input sample size, as a count.
      - name: mean_effective_size
        data_type: double
        description: Mean effective sample size, as a count.
      - name: weight_ta1_1
        data_type: double
        description: The multiplier that method TA1.1 would give next.
      - name: weight_ta1_2
        data_type: double
        description: The multiplier that method TA1.2 would give next.
      - name: weight_francis
        data_type: double
        description: The multiplier that Francis's TA1.8 would give next.
      - name: is_fitted_elsewhere
        data_type: boolean
        description: Whether the row was given as the result of a model fitted in other software.

  - name: model_comparison
    description: >-
      One row per age-structured model. Criteria compare only models with the same data and weights, which share a
      comparison_group.
    constraints:
      - {type: primary_key, columns: [assessment, model]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: comparison_group
        data_type: varchar
        description: The first of the models that fit the same data with the same weights.
        constraints: [{type: not_null}]
      - name: objective
        data_type: double
        description: The negative log likelihood with priors and penalties; no unit.
        constraints: [{type: not_null}]
      - name: n_parameters
        data_type: integer
        description: Count of parameters, with every deviation counted.
        constraints: [{type: not_null}]
      - name: n_observations
        data_type: integer
        description: Count of catches, index values and composition cells.
        constraints: [{type: not_null}]
      - name: aic
        data_type: double
        description: Twice the objective plus twice the parameters; no unit.
        constraints: [{type: not_null}]
      - name: bic
        data_type: double
        description: Twice the objective plus the parameters times the log of the observations; no unit.
        constraints: [{type: not_null}]
      - name: delta_aic
        data_type: double
        description: AIC less the group's lowest; no unit.
        constraints: [{type: not_null}]
