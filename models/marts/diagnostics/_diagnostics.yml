models:
  - name: diagnostic_runs
    description: One row per refit or chain of any diagnostic, whether or not it succeeded.
    constraints:
      - {type: primary_key, columns: [assessment, model, diagnostic, replicate]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: diagnostic
        data_type: varchar
        description: peel, hindcast, profile, prior, jitter, self_test, residuals or chain.
      - name: replicate
        data_type: integer
        description: Its number, from 1. For a peel or hindcast, the years removed.
      - name: converged
        data_type: boolean
        description: Whether it succeeded. One that did not enters no other mart.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why not.
        constraints: [{type: not_null}]
      - name: objective
        data_type: double
        description: Its objective; no unit.

  - name: retrospectives
    description: One row per estimate by a model that lacks its last years.
    constraints:
      - {type: primary_key, columns: [assessment, model, peel, area, quantity, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: peel
        data_type: integer
        description: Count of years removed.
      - name: last_year
        data_type: integer
        description: The peel's last year of data.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: quantity
        data_type: varchar
        description: As in time_series.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: estimate
        data_type: double
        description: The peel's estimate, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: full_estimate
        data_type: double
        description: The estimate from all the data, in the same unit.
        constraints: [{type: not_null}]
      - name: relative_difference
        data_type: double
        description: The first over the second, less 1, as a fraction.
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The quantity's unit. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: mohns_rho
    description: >-
      One row per quantity, with its retrospective bias, from each peel's relative difference in its own last year.
    constraints:
      - {type: primary_key, columns: [assessment, model, quantity]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: quantity
        data_type: varchar
        description: As in time_series.
      - name: rho
        data_type: double
        description: The mean over peels, as a fraction.
        constraints: [{type: not_null}]
      - name: rho_sum
        data_type: double
        description: The sum over peels, as a fraction.
        constraints: [{type: not_null}]
      - name: n_peels
        data_type: integer
        description: Count of peels that converged.
        constraints: [{type: not_null}]

  - name: likelihood_profiles
    description: One row per component of the objective with a parameter held at a value and the rest refitted.
    constraints:
      - {type: primary_key, columns: [assessment, model, parameter, value, component]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: parameter
        data_type: varchar
        description: The parameter, on its scale of estimation.
      - name: value
        data_type: double
        description: The value that it is held at, in that scale's unit.
      - name: component
        data_type: varchar
        description: The data series, prior or penalty, or total.
      - name: natural_value
        data_type: double
        description: The value with any logarithm undone, in the parameter's own unit.
        constraints: [{type: not_null}]
      - name: nll
        data_type: double
        description: The component's negative log likelihood; no unit.
        constraints: [{type: not_null}]
      - name: delta_nll
        data_type: double
        description: That less its lowest along the profile; no unit.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the components. Filter on it before you sum.
      - name: unit
        data_type: varchar
        description: The unit of natural_value. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: prior_sensitivity
    description: One row per result under a changed prior.
    constraints:
      - {type: primary_key, columns: [assessment, model, prior, prior_mean, prior_sd, quantity]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: prior
        data_type: varchar
        description: The parameter whose prior was changed.
      - name: prior_mean
        data_type: double
        description: The prior's mean, in the parameter's unit.
      - name: prior_sd
        data_type: double
        description: Its standard deviation on the log scale; no unit.
      - name: quantity
        data_type: varchar
        description: A parameter with a prior, or a quantity in the last year.
      - name: estimate
        data_type: double
        description: The result, in its own unit.
        constraints: [{type: not_null}]
      - name: base_estimate
        data_type: double
        description: The result under the model's own priors, in the same unit.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: The quantity's unit. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: jitters
    description: One row per refit from a perturbed start.
    constraints:
      - {type: primary_key, columns: [assessment, model, replicate]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: replicate
        data_type: integer
        description: Its number, from 1.
      - name: converged
        data_type: boolean
        description: Whether it converged.
        constraints: [{type: not_null}]
      - name: objective
        data_type: double
        description: Its objective; no unit.
      - name: objective_change
        data_type: double
        description: That less the reported fit's; no unit.
      - name: beats_reported_fit
        data_type: boolean
        description: Whether it is lower by more than 0.001, so that the reported fit is not the best.
        constraints: [{type: not_null}]
      - name: last_biomass_ratio
        data_type: double
        description: Its last biomass as a ratio to the reported fit's.

  - name: one_step_residuals
    description: >-
      One row per observation, with its residual given those before it. Under a true model these are independent and
      standard normal.
    constraints:
      - {type: unique, columns: [assessment, model, series, area, year, bin]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
        constraints: [{type: not_null}]
      - name: series
        data_type: varchar
        description: The index or composition.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year.
        constraints: [{type: not_null}]
      - name: bin
        data_type: double
        description: A composition's age in years, or length in centimetres.
      - name: residual
        data_type: double
        description: The residual in standard deviations.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.

  - name: residual_tests
    description: One row per series, with its one-step-ahead residuals against the standard normal.
    constraints:
      - {type: primary_key, columns: [assessment, model, series]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: series
        data_type: varchar
        description: The index or composition.
      - name: n
        data_type: integer
        description: Count of residuals.
        constraints: [{type: not_null}]
      - name: mean
        data_type: double
        description: Their mean, in standard deviations.
        constraints: [{type: not_null}]
      - name: sd
        data_type: double
        description: Their standard deviation; no unit.
      - name: p_value
        data_type: double
        description: The Kolmogorov-Smirnov test's p-value, as a fraction.
        constraints: [{type: not_null}]

  - name: hindcasts
    description: One row per index value beside its prediction from the years before it.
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
        description: The index.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: observed
        data_type: double
        description: The value, in the index's unit.
        constraints: [{type: not_null}]
      - name: predicted
        data_type: double
        description: The model's prediction, in the same unit.
        constraints: [{type: not_null}]
      - name: naive
        data_type: double
        description: The last value before it, in the same unit.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The index's unit. It is index where that is not known.

  - name: hindcast_skill
    description: One row per index, with its mean absolute scaled error on the log scale.
    constraints:
      - {type: primary_key, columns: [assessment, model, survey]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: survey
        data_type: varchar
        description: The index.
      - name: n
        data_type: integer
        description: Count of predictions.
        constraints: [{type: not_null}]
      - name: mase
        data_type: double
        description: The model's error as a ratio to the naive one. Below 1 is skill.

  - name: self_tests
    description: One row per quantity, with its recovery from data simulated from the fit.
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
        description: As in time_series.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: n
        data_type: integer
        description: Count of refits that converged.
        constraints: [{type: not_null}]
      - name: median_relative_error
        data_type: double
        description: Estimate over truth, less 1, as a fraction.
        constraints: [{type: not_null}]
      - name: mean_relative_error
        data_type: double
        description: The mean of the same, as a fraction.
        constraints: [{type: not_null}]
      - name: coverage
        data_type: double
        description: The fraction of 95% intervals that held the truth.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.

  - name: posteriors
    description: >-
      One row per quantity or parameter, with its posterior by MCMC. These are credible intervals; those in time_series
      are by the delta method.
    constraints:
      - {type: unique, columns: [assessment, model, area, quantity, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: quantity
        data_type: varchar
        description: As in time_series, or a parameter on its scale of estimation.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year; empty for a parameter.
      - name: interval_kind
        data_type: varchar
        description: credible.
        constraints: [{type: not_null}]
      - name: mean
        data_type: double
        description: The mean, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: median
        data_type: double
        description: The median, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: lower
        data_type: double
        description: The 2.5% quantile, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: upper
        data_type: double
        description: The 97.5% quantile, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: r_hat
        data_type: double
        description: Rank-normalised split R-hat, a ratio that should be under 1.05.
      - name: effective_draws
        data_type: double
        description: Bulk effective sample size, as a count.
      - name: divergences
        data_type: integer
        description: Count of divergent draws in all chains.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The quantity's unit. Such as t, fish or per_year; log for a logarithm, and none for a ratio.
