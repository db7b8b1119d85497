models:
  - name: life_history_parameters
    description: >-
      One row per parameter of a group's curve. A curve that could not be fitted has one row, with its reason.
    constraints:
      - {type: unique, columns: [assessment, model, gear, area, sex, year, curve, parameter]}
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
        description: The gear, or all.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: female, male or all.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: The year, for a fit to one year alone.
      - name: curve
        data_type: varchar
        description: length_at_age, weight_at_age, weight_at_length, maturity_at_age or maturity_at_length.
        constraints: [{type: not_null}]
      - name: n_fish
        data_type: integer
        description: Count of fish fitted.
        constraints: [{type: not_null}]
      - name: converged
        data_type: boolean
        description: Whether the fit passed.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why not.
        constraints: [{type: not_null}]
      - name: parameter
        data_type: varchar
        description: l_inf, w_inf, k, t0, log_a, b, slope or m50.
      - name: estimate
        data_type: double
        description: The estimate; lengths are in centimetres, weights in kilograms and ages in years.
      - name: se
        data_type: double
        description: Its standard error, in the same unit.
      - name: anomaly
        data_type: double
        description: A year's estimate less the mean of the group's yearly ones, in the same unit.
      - name: unit
        data_type: varchar
        description: The unit of the estimate. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: life_history_curves
    description: One row per point on a curve fitted to all years, with its band.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, area, sex, curve, x]}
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
      - name: curve
        data_type: varchar
        description: The curve.
      - name: x
        data_type: double
        description: Age in years, or length in centimetres.
      - name: value
        data_type: double
        description: Centimetres, kilograms, or the fraction mature.
        constraints: [{type: not_null}]
      - name: lower
        data_type: double
        description: Lower 95% limit from draws of the parameters, in the same unit.
        constraints: [{type: not_null}]
      - name: upper
        data_type: double
        description: Upper 95% limit, in the same unit.
        constraints: [{type: not_null}]
      - name: x_unit
        data_type: varchar
        description: years or cm.
      - name: unit
        data_type: varchar
        description: >-
          The unit of the value: cm, kg, or none for the fraction mature.

  - name: age_compositions
    description: One row per year and age, with its share of that year's aged fish.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, area, sex, year, age]}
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
      - name: year
        data_type: integer
        description: Calendar year.
      - name: age
        data_type: integer
        description: Age in years; plus_age holds the older fish too.
      - name: n_fish
        data_type: integer
        description: Count of fish.
        constraints: [{type: not_null}]
      - name: proportion
        data_type: double
        description: Their fraction of that sex's aged fish.
        constraints: [{type: not_null}]
      - name: share_of_age
        data_type: double
        description: This sex's fraction of the fish of that age.
        constraints: [{type: not_null}]

  - name: sex_compositions
    description: One row per year, with its sex ratio.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, area, year]}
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
      - name: year
        data_type: integer
        description: Calendar year.
      - name: n_fish
        data_type: integer
        description: Count of sexed fish.
        constraints: [{type: not_null}]
      - name: female_share
        data_type: double
        description: Females' fraction of them.
        constraints: [{type: not_null}]
      - name: se
        data_type: double
        description: Its binomial standard error, as a fraction.
        constraints: [{type: not_null}]

  - name: mortality_estimates
    description: One row per estimate of total mortality from a group's ages.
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
        description: catch_curve, hoenig_fish or hoenig_all_taxa.
      - name: z
        data_type: double
        description: Z per year. Empty where a catch curve has too few ages.
      - name: se
        data_type: double
        description: Its standard error, per year.
      - name: n_fish
        data_type: integer
        description: Count of fish used.
        constraints: [{type: not_null}]
      - name: oldest_age
        data_type: integer
        description: The greatest age, in years.
        constraints: [{type: not_null}]
