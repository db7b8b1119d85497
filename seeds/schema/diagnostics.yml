models: &models
  - name: stg_diagnostics__settings
    description: Checks of a fit. Each is off until it is set.
    config:
      meta:
        extends: [production, random_walk, age_structured]
    columns:
      - name: peels
        data_type: integer
        description: Count of retrospective peels.
        config: {meta: {default: 0, min: 0, max: 30}}
      - name: hindcast
        data_type: boolean
        description: Whether each peel also predicts the next year's indices, for MASE.
        config: {meta: {default: false}}
      - name: profile_parameters
        data_type: varchar
        description: Parameters to profile, named as in marts.parameters and parted by semicolons.
        config: {meta: {optional: true}}
      - name: profile_points
        data_type: integer
        description: Points of each profile. An even count is raised by one, to include the estimate.
        config: {meta: {default: 9, min: 3, max: 101, read_if: "profile_parameters is not null"}}
      - name: profile_width
        data_type: double
        description: How far a profile reaches, in standard errors.
        config: {meta: {default: 2.5, above: 0, max: 20, read_if: "profile_parameters is not null"}}
      - name: prior_sds
        data_type: varchar
        description: Standard deviations to try for each lognormal prior, parted by spaces. The others stay as they are.
        config: {meta: {optional: true}}
      - name: prior_mean_factors
        data_type: varchar
        description: Multiples to try of each prior's mean, parted by spaces.
        config: {meta: {optional: true}}
      - name: jitters
        data_type: integer
        description: Count of refits from perturbed starts.
        config: {meta: {default: 0, min: 0, max: 1000}}
      - name: jitter_sd
        data_type: double
        description: Standard deviation of the perturbation, on the scale of estimation.
        config: {meta: {default: 0.3, above: 0, max: 5, read_if: "jitters > 0"}}
      - name: one_step_residuals
        data_type: boolean
        description: Whether to compute one-step-ahead residuals.
        config: {meta: {default: false}}
      - name: self_tests
        data_type: integer
        description: Count of data sets to simulate from the fit and refit.
        config: {meta: {default: 0, min: 0, max: 1000}}
      - name: mcmc_draws
        data_type: integer
        description: Draws of each chain, after as many for tuning, up to 1,000. It needs the extra mcmc.
        config: {meta: {default: 0, min: 0, max: 20000}}
      - name: mcmc_chains
        data_type: integer
        description: Count of chains.
        config: {meta: {default: 4, min: 2, max: 16, read_if: "mcmc_draws > 0"}}
      - name: diagnostic_seed
        data_type: integer
        description: Seed of the random draws.
        config: {meta: {default: 1, min: 0}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: diagnostics, config: {meta: {models: *models}}}]}]
