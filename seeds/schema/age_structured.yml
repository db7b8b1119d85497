seeds: &seeds
  - name: gears
    description: One row per fleet or survey that an age-structured model fits. A gear with rows in catch is a fleet.
    config:
      meta:
        key: [assessment, model, gear]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: A row for a model replaces the gear's general row. Empty means every model.
        config: {meta: {optional: true}}
      - name: gear
        data_type: varchar
        description: The fleet as named in catch, or the survey as named in survey_indices.
      - name: selectivity
        data_type: varchar
        description: The form of its selectivity at age; given reads selectivity_at_age.
        config:
          meta:
            default: logistic
            values: [logistic, double_logistic, cubic_spline, bicubic_spline, given, flat]
            read_if: "same_as is null"
      - name: same_as
        data_type: varchar
        description: The gear whose selectivity it shares.
        config: {meta: {optional: true, references: gears.gear}}
      - name: by_sex
        data_type: boolean
        description: Whether each sex has a curve of its own.
        config: {meta: {default: false}}
      - name: age_nodes
        data_type: integer
        description: Spline nodes across ages.
        config: {meta: {default: 5, min: 2, max: 30, read_if: "selectivity like '%spline' and same_as is null"}}
      - name: year_nodes
        data_type: integer
        description: Bicubic spline nodes across years.
        config: {meta: {default: 3, min: 2, max: 30, read_if: "selectivity = 'bicubic_spline' and same_as is null"}}
      - name: full_age
        data_type: integer
        description: An age at which selectivity has a normal prior with mean 1.
        config: {meta: {optional: true, min: 0, max: 250, read_if: "same_as is null"}}
      - name: full_age_sd
        data_type: double
        description: That prior's standard deviation.
        config: {meta: {default: 0.03, above: 0, read_if: "full_age is not null"}}
      - name: catch_sd
        data_type: double
        description: For a fleet, the standard deviation of log catch.
        config: {meta: {default: 0.05, above: 0, max: 5, usual: [0.001, 1]}}
      - name: f_deviation_sd
        data_type: double
        description: For a fleet, the standard deviation of a penalty on log F about its mean. Empty means none.
        config: {meta: {optional: true, above: 0}}
      - name: f_sum_to_zero
        data_type: boolean
        description: Whether the deviations of log F sum to zero. With no penalty they always do.
        config: {meta: {default: true}}
      - name: measure
        data_type: varchar
        description: >-
          What an index measures; fishery_biomass uses the catch's weights. Empty means what its unit implies.
        config: {meta: {optional: true, values: [biomass, fishery_biomass, numbers, density]}}
      - name: catchability
        data_type: double
        description: A fixed q, in index units per tonne, fish or fish per km2. Empty means estimated.
        config: {meta: {optional: true, above: 0}}
      - name: timing
        data_type: double
        description: When a survey happens, as a fraction of the year. Empty means the mean numbers over the year.
        config: {meta: {optional: true, min: 0, max: 1}}
      - name: timing_mortality
        data_type: varchar
        description: The mortality that acts until then.
        config: {meta: {default: total, values: [total, natural], read_if: "timing is not null"}}
      - name: lengths_at_start
        data_type: boolean
        description: Whether a survey's lengths are compared with numbers on 1 January, whatever its timing.
        config: {meta: {default: false}}
      - name: youngest_age
        data_type: integer
        description: The first age that an index counts.
        config: {meta: {default: 0, min: 0, max: 250}}
      - name: errors
        data_type: varchar
        description: An index's errors. lognormal has variance ln(1 + cv^2), and lognormal_cv has cv^2.
        config: {meta: {default: lognormal, values: [lognormal, lognormal_cv, normal]}}
      - name: extra_sd
        data_type: varchar
        description: Whether to estimate an extra standard deviation. mixed is the yelloweye report's form.
        config: {meta: {default: none, values: [none, quadrature, mixed]}}
      - name: first_selectivity_year
        data_type: integer
        description: >-
          The first year that the nodes and the penalties on shape span. Earlier years take its curve. Empty means the
          model's first.
        config:
          meta:
            optional: true
            min: 1800
            max: 2200
            read_if: "selectivity in ('double_logistic', 'cubic_spline', 'bicubic_spline') and same_as is null"
      - name: fixed_selectivity_years
        data_type: integer
        description: Count of last years that they do not span, which take the curve of the year before.
        config:
          meta:
            default: 0
            min: 0
            max: 50
            read_if: "selectivity in ('double_logistic', 'cubic_spline', 'bicubic_spline') and same_as is null"
      - name: plateau_age
        data_type: integer
        description: The age from which a fitted curve is constant. Empty means pooled_age.
        config:
          meta:
            optional: true
            min: 2
            max: 250
            read_if: "same_as is null and coalesce(selectivity, '') not in ('given', 'flat')"

  - name: gear_years
    description: What differs from year to year in a fleet or survey of an age-structured model.
    config:
      meta:
        key: [assessment, gear, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
        config: {meta: {references: gears.gear}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: availability
        data_type: double
        description: >-
          For a survey, the share of the stock in its ground, which multiplies q. A survey with any needs one for each
          year of its index.
        config: {meta: {optional: true, above: 0, max: 1}}
      - name: catch_sd
        data_type: double
        description: For a fleet, the standard deviation of that year's log catch. Empty means that in gears.
        config: {meta: {optional: true, above: 0, max: 5, usual: [0.001, 1]}}

  - name: parameter_rules
    description: Starts, bounds and priors of an age-structured model's parameters, on their natural scale.
    config:
      meta:
        key: [assessment, model, parameter]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: A row for a model replaces the general one. Empty means every model.
        config: {meta: {optional: true}}
      - name: parameter
        data_type: varchar
        description: >-
          A name from marts.parameters without log_, such as natural_mortality or q[survey]. A row for sigma_initial
          gives the first year's ages their own sigma. A deviation can only be given a start.
      - name: start
        data_type: double
        description: The starting or fixed value.
        config: {meta: {optional: true}}
      - name: is_fixed
        data_type: boolean
        description: Whether it is held at its start. Empty leaves that to the settings.
        config: {meta: {optional: true}}
      - name: lower
        data_type: double
        description: A lower bound, on which the estimate may rest.
        config: {meta: {optional: true}}
      - name: upper
        data_type: double
        description: An upper bound, on which the estimate may rest.
        config: {meta: {optional: true}}
      - name: prior
        data_type: varchar
        description: The prior's form.
        config: {meta: {optional: true, values: [normal, lognormal, lognormal_median]}}
      - name: prior_mean
        data_type: double
        description: The prior's mean, or under lognormal_median its median.
        config: {meta: {optional: true}}
      - name: prior_sd
        data_type: double
        description: The prior's standard deviation; for the lognormal forms, that of the logarithm.
        config: {meta: {optional: true, above: 0}}

  - name: likelihood_weights
    description: >-
      Weights on an age-structured model's likelihood components. The default is 1, except for selectivity penalties.
    config:
      meta:
        key: [assessment, model, component]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: A row for a model replaces the general one. Empty means every model.
        config: {meta: {optional: true}}
      - name: component
        data_type: varchar
        description: A name from marts.likelihood_components, such as age:survey, or its start, such as catch.
      - name: weight
        data_type: double
        description: The multiplier.
        config: {meta: {min: 0}}

  - name: ageing_error
    description: The chance of each read age. An absent pair is 0, and each true age is scaled to sum to 1.
    config:
      meta:
        key: [assessment, age, read_age]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: age
        data_type: integer
        description: The true age in years.
      - name: read_age
        data_type: integer
        description: The age read, in years.
        config: {meta: {min: 0, max: 250}}
      - name: probability
        data_type: double
        description: Its chance, as a fraction.
        config: {meta: {min: 0, max: 1}}

  - name: age_length
    description: The chance of each length bin at each age. Each age is scaled to sum to 1.
    config:
      meta:
        key: [assessment, sex, age, length_cm]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
      - name: length_cm
        data_type: double
        description: The bin's lower edge in centimetres.
        config: {meta: {min: 0, max: 500}}
      - name: probability
        data_type: double
        description: Its chance, as a fraction.
        config: {meta: {min: 0, max: 1}}

  - name: maturity_samples
    description: Females examined for maturity. With these, the logistic curve is fitted inside the model.
    config:
      meta:
        key: [assessment, collection, age]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: collection
        data_type: varchar
        description: A label for the sample.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
      - name: sampled
        data_type: integer
        description: Count of fish examined.
        config: {meta: {min: 0}}
      - name: mature
        data_type: integer
        description: Count of those mature.
        config: {meta: {min: 0}}
      - name: weight
        data_type: double
        description: The row's weight in the likelihood.
        config: {meta: {default: 1, min: 0}}

models: &models
  - name: stg_age_structured__settings
    description: Statistical catch-at-age model with one or two sexes and any number of fleets and indices.
    config:
      meta:
        needs: [gears]
        reads: [catch, survey_indices, biology_at_age, selectivity_at_age, compositions, composition_samples, parameter_rules, likelihood_weights, ageing_error, age_length, maturity_samples, gear_years]
    columns:
      - name: first_age
        data_type: integer
        description: The age of recruitment.
        config: {meta: {min: 0, max: 250}}
      - name: plus_age
        data_type: integer
        description: The last age, a plus group.
        config: {meta: {min: 2, max: 250}}
      - name: natural_mortality
        data_type: double
        description: M per year, or its start where it is estimated.
        config: {meta: {above: 0, max: 3, usual: [0.005, 1.5]}}
      - name: pooled_age
        data_type: integer
        description: The age from which data and results are pooled and selectivity is constant. Empty means plus_age.
        config: {meta: {optional: true, min: 2, max: 250}}
      - name: first_year
        data_type: integer
        description: The first year. Empty means that of the first catch.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year. Empty means that of the last catch.
        config: {meta: {optional: true}}
      - name: area
        data_type: varchar
        description: >-
          The one area whose data are fitted. total takes all catch, and the indices and compositions of the whole
          stock.
        config: {meta: {default: total, references: null}}
      - name: mortality_form
        data_type: varchar
        description: How M is treated.
        config: {meta: {default: fixed, values: [fixed, estimated, random_walk]}}
      - name: mortality_step_sd
        data_type: double
        description: Standard deviation of a yearly step in log M.
        config: {meta: {default: 0.3, above: 0, max: 5, read_if: "mortality_form = 'random_walk'"}}
      - name: sigma_r
        data_type: double
        description: Standard deviation of log recruitment.
        config: {meta: {default: 0.75, above: 0, max: 5, usual: [0.05, 3]}}
      - name: unestimated_recruit_years
        data_type: integer
        description: Count of last years whose recruitment is set to the mean.
        config: {meta: {default: 0, min: 0, max: 50}}
      - name: deviations_sum_to_zero
        data_type: boolean
        description: Whether the deviations of recruitment, and those of the first year's ages, sum to zero.
        config: {meta: {default: false}}
      - name: initial_ages
        data_type: varchar
        description: >-
          The first year's ages before their deviations: decaying at M with a full plus group, the same with one age
          in it, or level.
        config: {meta: {default: equilibrium, values: [equilibrium, decayed, flat]}}
      - name: plus_group
        data_type: varchar
        description: two_term drops the old plus group each year. It is a slip, offered to match published runs.
        config: {meta: {default: standard, values: [standard, two_term]}}
      - name: spawning_time
        data_type: double
        description: When spawning happens, as a fraction of the year.
        config: {meta: {default: 0, min: 0, max: 1}}
      - name: spawning_mortality
        data_type: varchar
        description: The mortality that acts until then.
        config: {meta: {default: total, values: [total, natural], read_if: "spawning_time > 0"}}
      - name: composition_epsilon
        data_type: double
        description: Added to each proportion before its logarithm.
        config: {meta: {default: 1.0e-06, above: 0, max: 0.01}}
      - name: reweighting
        data_type: varchar
        description: The method by which composition weights are iterated.
        config: {meta: {default: none, values: [none, ta1_1, ta1_2, francis]}}
      - name: reader_sd_intercept
        data_type: double
        description: With no table ageing_error, the readers' standard deviation at age 0, in years. Empty means 0.
        config: {meta: {optional: true, min: 0, usual: [0.005, 10], read_if: age_readers_model is null}}
      - name: reader_sd_slope
        data_type: double
        description: Its rise for each year of age.
        config: {meta: {default: 0, min: 0, usual: [0.001, 1], read_if: age_readers_model is null}}
      - name: age_readers_model
        data_type: varchar
        description: An age_readers model whose fit gives the ageing error, in place of those two and of ageing_error.
        config: {meta: {optional: true}}
      - name: l_inf_cm
        data_type: double
        description: With no table age_length, the von Bertalanffy asymptotic length in centimetres.
        config: {meta: {optional: true, above: 0, usual: [5, 400]}}
      - name: growth_k
        data_type: double
        description: The von Bertalanffy growth rate per year.
        config: {meta: {optional: true, above: 0, usual: [0.01, 3]}}
      - name: growth_t0
        data_type: double
        description: The von Bertalanffy age at zero length.
        config: {meta: {default: 0, usual: [-30, 10]}}
      - name: length_cv_young
        data_type: double
        description: CV of length at the first age.
        config: {meta: {default: 0.1, above: 0, max: 1, usual: [0.005, 1]}}
      - name: length_cv_old
        data_type: double
        description: CV of length at the plus age.
        config: {meta: {default: 0.1, above: 0, max: 1, usual: [0.005, 1]}}
      - name: life_history_model
        data_type: varchar
        description: >-
          A life_history or traits model whose curves give weight and maturity at age, in place of biology_at_age.
        config: {meta: {optional: true}}
      - name: most_weight
        data_type: double
        description: >-
          The highest weight that reweighting may give. 1 keeps each sample size at or below its input. Empty means no
          limit.
        config: {meta: {optional: true, above: 0, read_if: "reweighting != 'none'"}}
      - name: initial_mean
        data_type: varchar
        description: >-
          The level from which the first year's older fish decay: their own, or the mean of recruits.
        config: {meta: {default: own, values: [own, recruits]}}
      - name: initial_deviations
        data_type: varchar
        description: Which of the first year's ages have a deviation. With none they are exactly as initial_ages says.
        config: {meta: {default: all, values: [all, below_plus_group, none]}}
      - name: initial_sum_to_zero
        data_type: boolean
        description: Whether those deviations sum to zero. Empty means as deviations_sum_to_zero.
        config: {meta: {optional: true, read_if: "initial_deviations is distinct from 'none'"}}
      - name: deviations_about_mean
        data_type: boolean
        description: >-
          Whether the deviations of recruitment and of the first year's ages are centred on -sigma^2 / 2, so that
          mean_recruits is their mean and not their median.
        config: {meta: {default: false, read_if: "deviations_sum_to_zero is not true"}}
      - name: recent_selectivity
        data_type: varchar
        description: >-
          The fishery's curve in a projection. mean scales the mean of the last five years to a maximum of 1;
          mean_of_scaled scales each year first, so its maximum can be less.
        config: {meta: {default: mean, values: [mean, mean_of_scaled]}}
      - name: unaveraged_recruit_years
        data_type: integer
        description: >-
          Count of last years whose recruits, though estimated, are kept out of a projection's mean and draws.
        config: {meta: {default: 0, min: 0, max: 50}}
      - name: recruit_survey
        data_type: varchar
        description: >-
          A survey that must have seen a year class for it to enter that mean. It must have reached the first age with
          selectivity above 0.1, plus 0.05 / M years, rounded. Empty means no such rule.
        config: {meta: {optional: true}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: age_structured, config: {meta: {seeds: *seeds, models: *models}}}]}]
