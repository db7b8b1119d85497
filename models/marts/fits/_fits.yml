models:
  - name: fits
    description: One row per fit, with its verdict. A fit that did not converge gives no series and no catch limit.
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
      - name: method
        data_type: varchar
        description: The model's method.
        constraints: [{type: not_null}]
      - name: converged
        data_type: boolean
        description: Whether the gradient, the Hessian and the bounds all passed.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why not, or which parameters rest on a bound.
        constraints: [{type: not_null}]
      - name: objective
        data_type: double
        description: The negative log likelihood with its priors and penalties; no unit.
      - name: max_gradient
        data_type: double
        description: The largest absolute gradient of a free parameter; no unit.
      - name: n_parameters
        data_type: integer
        description: Count of estimated parameters.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.

  - name: warnings
    config: {meta: {grain: "one finding"}}
    description: One row per finding that a reviewer should know of.
    columns:
      - name: assessment
        config: {meta: {references: null}}
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model concerned.
      - name: is_serious
        data_type: boolean
        description: >-
          Whether it puts the result in doubt. The build prints these, and a strict one fails on them, unless they are
          accepted.
        constraints: [{type: not_null}]
      - name: message
        data_type: varchar
        description: What was found.
        constraints: [{type: not_null}]
      - name: code
        data_type: varchar
        description: The kind of warning, which stays the same between versions.
      - name: severity
        data_type: varchar
        description: serious or notice.
      - name: place
        data_type: varchar
        description: The input table and rows, or the result, that it is about.
      - name: is_accepted
        data_type: boolean
        description: Whether a row of accepted_warnings matches it.
      - name: accepted_reason
        data_type: varchar
        description: The author's reason for accepting it.

  - name: parameters
    description: One row per parameter of a converged fit. One estimated as a logarithm stands on both scales.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, parameter]}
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
      - name: parameter
        data_type: varchar
        description: The parameter, with its year, age or group in brackets.
      - name: estimate
        data_type: double
        description: The estimate, in the parameter's own unit; rates are per year and biomass in tonnes.
        constraints: [{type: not_null}, {type: check, expression: "isfinite(estimate)"}]
      - name: se
        data_type: double
        description: Its standard error, in the same unit; 0 on a bound, and empty where it is fixed or derived.
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The unit of the estimate. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: time_series
    description: One row per estimate of a quantity in a year.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, quantity, year]}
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
      - name: quantity
        data_type: varchar
        description: >-
          biomass, smoothed_biomass, spawning_biomass, recruitment, fishing_mortality, natural_mortality, density,
          abundance, index or second_index. A limit's biomass that is in no fitted series, such as a projected one, is
          biomass_for_limits.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: estimate
        data_type: double
        description: The estimate, in the row's unit.
        constraints: [{type: not_null}, {type: check, expression: "isfinite(estimate)"}]
      - name: se
        data_type: double
        description: Its standard error by the delta method, in the row's unit.
      - name: lower
        data_type: double
        description: Lower 95% confidence limit, in the row's unit.
      - name: upper
        data_type: double
        description: Upper 95% confidence limit, in the row's unit.
      - name: unit
        data_type: varchar
        description: t, fish, fish_per_km2, per_year, or the unit of an index.
        constraints: [{type: not_null}]
      - name: is_fitted_elsewhere
        data_type: boolean
        description: Whether the row was given as the result of a model fitted in other software.
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: is_behind_limit
        data_type: boolean
        description: >-
          Whether the row is in the whole stock's biomass series behind a recommended limit, up to the biomass that the
          limit takes.

  - name: index_fits
    description: One row per survey value that a model fitted, beside the model's own.
    constraints:
      - {type: primary_key, columns: [assessment, model, survey, area, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: survey
        data_type: varchar
        description: The survey or index.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: observed
        data_type: double
        description: >-
          The value fitted, in the survey's unit, with weights in tonnes. For a zero under the rule constant, its
          stand-in.
        constraints: [{type: not_null}]
      - name: cv
        data_type: double
        description: The CV that the fit gave it, as a fraction.
        constraints: [{type: not_null}]
      - name: predicted
        data_type: double
        description: The model's value, in the same unit.
        constraints: [{type: not_null}]
      - name: residual
        data_type: double
        description: Observed less predicted, on the scale of the errors, in standard deviations.
      - name: is_fitted_elsewhere
        data_type: boolean
        description: Whether the row was given as the result of a model fitted in other software.
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The index's unit. It is index where that is not known.

  - name: abundance_indices
    description: One row per index value, given or computed from field data.
    constraints:
      - {type: primary_key, columns: [assessment, survey, area, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: survey
        data_type: varchar
        description: The survey or index.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: value
        data_type: double
        description: The estimate, in the row's unit. Empty where the fit behind it failed.
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: unit
        data_type: varchar
        description: The unit; weights are in tonnes.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: input, or the method that computed it.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
