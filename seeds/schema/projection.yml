seeds: &seeds
  - name: starting_numbers
    description: Numbers at age on 1 January of one year, from a model fitted elsewhere.
    config:
      meta:
        key: [assessment, sex, age]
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
      - name: fish
        data_type: double
        description: Count of fish.
        config: {meta: {min: 0}}
      - name: year
        data_type: integer
        description: >-
          The year on whose first day the fish were counted. Empty means the assessment's, so give it before that
          moves on.
        config: {meta: {optional: true}}

  - name: recruitment
    description: Recruitment from a model fitted elsewhere.
    config:
      meta:
        key: [assessment, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: The year in which the fish reach the first age.
      - name: fish
        data_type: double
        description: Count of fish of both sexes.
        config: {meta: {above: 0}}

  - name: part_year_catch
    description: >-
      Catch up to one date of each year. The last year's is expanded by the mean share of the remaining ABC that
      earlier years took after that date.
    config:
      meta:
        key: [assessment, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: catch_t
        data_type: double
        description: Tonnes caught by that date.
        config: {meta: {min: 0}}

  - name: decision_options
    description: One row per catch or fishing rate to be held in every projected year, for marts.decision_tables.
    config:
      meta:
        key: [assessment, model, catch_t, f]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection. Empty means each of them.
        config: {meta: {optional: true}}
      - name: catch_t
        data_type: double
        description: A catch in tonnes per year.
        config: {meta: {optional: true, min: 0}}
      - name: f
        data_type: double
        description: Or a fishing rate per year.
        config: {meta: {optional: true, min: 0, max: 5}}

  - name: future_catch
    description: >-
      Catches assumed for years after the last known one. Scenarios 1 to 5 take them in place of their rule. A row gives
      way to a recorded catch, and to next_year_catch_t.
    config:
      meta:
        key: [assessment, year]
        future_years: true
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: catch_t
        data_type: double
        description: Tonnes.
        config: {meta: {min: 0}}

  - name: fleet_shares
    description: >-
      How a projection's fishing rate is divided between fleets. With these rows it takes selectivity and catch
      weights from fleets_at_age.
    config:
      meta:
        key: [assessment, fleet, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: fleet
        data_type: varchar
        description: The fleet.
      - name: year
        data_type: integer
        description: As in biology_at_age, the latest year's rows serve the projection; see has_own_first_year.
        config: {meta: {optional: true}}
      - name: share
        data_type: double
        description: Its share of F, not of the catch. Each year's shares are scaled to sum to 1.
        config: {meta: {min: 0}}

  - name: fleets_at_age
    description: >-
      Selectivity and catch weight of each fleet in fleet_shares.
    config:
      meta:
        key: [assessment, fleet, sex, age, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: fleet
        data_type: varchar
        description: The fleet.
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
      - name: year
        data_type: integer
        description: As in biology_at_age, the latest year's rows serve the projection; see has_own_first_year.
        config: {meta: {optional: true}}
      - name: selectivity
        data_type: double
        description: The fishing rate at this age over the fleet's F. It is not rescaled.
        config: {meta: {min: 0, max: 100}}
      - name: fishery_weight_kg
        data_type: double
        description: Mean weight in the fleet's catch, in kilograms. Empty means that of biology_at_age.
        config: {meta: {optional: true, min: 0, max: 500}}

  - name: external_series
    description: >-
      The estimates of a model fitted elsewhere, for marts.time_series. No limit depends on them.
    config:
      meta:
        key: [assessment, model, quantity, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection that starts from that model's results.
      - name: quantity
        data_type: varchar
        description: What is estimated. Spawning biomass is of females.
        config: {meta: {values: [biomass, spawning_biomass, recruitment, fishing_mortality]}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: estimate
        data_type: double
        description: In tonnes, in fish, or a rate per year.
        config: {meta: {min: 0}}
      - name: se
        data_type: double
        description: Its standard error, in the same unit.
        config: {meta: {optional: true, min: 0}}

  - name: external_index_fits
    description: >-
      How a model fitted elsewhere fits its indices, for marts.index_fits.
    config:
      meta:
        key: [assessment, model, survey, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection that starts from that model's results.
      - name: survey
        data_type: varchar
        description: The survey or index.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: observed
        data_type: double
        description: The value fitted, in the survey's unit.
      - name: log_sd
        data_type: double
        description: The standard deviation that the fit gave its logarithm.
        config: {meta: {min: 0}}
      - name: predicted
        data_type: double
        description: The model's value, in the same unit.
      - name: residual
        data_type: double
        description: Observed less predicted, on the scale of the errors, in standard deviations.
        config: {meta: {optional: true}}

  - name: external_likelihoods
    description: >-
      The terms of the objective of a model fitted elsewhere, for marts.likelihood_components.
    config:
      meta:
        key: [assessment, model, term]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection that starts from that model's results.
      - name: term
        data_type: varchar
        description: The data, prior or penalty.
      - name: nll
        data_type: double
        description: Its weighted negative log likelihood; no unit.
      - name: weight
        data_type: double
        description: Its multiplier, where it has a single one.
        config: {meta: {optional: true, min: 0}}

models: &models
  - name: stg_projection__settings
    description: >-
      Tier 3 reference points, limits, scenarios and status. It starts from a fitted model, from starting_numbers, or
      from numbers rebuilt from recruitment and catch.
    config:
      meta:
        needs: []
        reads: [
          catch, biology_at_age, selectivity_at_age, starting_numbers, recruitment, part_year_catch, future_catch,
          fleet_shares, fleets_at_age, external_series, external_index_fits, external_likelihoods, decision_options
        ]
    columns:
      - name: source_model
        data_type: varchar
        description: The age_structured model to project.
        config: {meta: {optional: true}}
      - name: catch_t
        data_type: double
        description: >-
          The whole catch assumed for an unfinished year, in tonnes. It never lowers a recorded catch, and gives way
          to it once a later year begins. Empty means that expanded from part_year_catch, or else that in catch.
        config: {meta: {optional: true, min: 0}}
      - name: next_year_catch_t
        data_type: double
        description: The catch assumed for the first year of limits, in tonnes. Empty means its ABC.
        config: {meta: {optional: true, min: 0, passed_to: project_stock}}
      - name: abc_fraction
        data_type: double
        description: The author's share of the highest fishing rate allowed.
        config: {meta: {default: 1, min: 0, max: 1, passed_to: project_stock, usual: [0.05, 1]}}
      - name: first_recruit_year
        data_type: integer
        description: >-
          First year of the recruitment that is averaged and drawn from. Empty means that of the 1977 year class. For
          a fitted model, it is no earlier than the first cohort born in the model's years.
        config: {meta: {optional: true, min: 1800, max: 2200, passed_to: project_stock}}
      - name: last_recruit_year
        data_type: integer
        description: Its last year. Empty means the last estimated.
        config: {meta: {optional: true, min: 1800, max: 2200, passed_to: project_stock}}
      - name: alpha
        data_type: double
        description: The share of B40% at which fishing stops.
        config: {meta: {default: 0.05, above: 0, max: 0.9, passed_to: project_stock}}
      - name: draws
        data_type: integer
        description: Draws of recruitment.
        config: {meta: {default: 1000, min: 10, max: 100000, passed_to: project_stock}}
      - name: centre_draws
        data_type: boolean
        description: >-
          Whether each year's draws are scaled to have exactly the mean recruitment. The limits then hardly depend on
          the seed.
        config: {meta: {default: false, passed_to: project_stock}}
      - name: seed
        data_type: integer
        description: Seed of the random draws.
        config: {meta: {default: 1, min: 0, passed_to: project_stock}}
      - name: natural_mortality
        data_type: double
        description: With no source_model, M per year. Empty means that in biology_at_age.
        config:
          meta:
            optional: true
            above: 0
            max: 3
            read_if: "source_model is null"
            serious_if: "true"
            usual: [0.005, 1.5]
      - name: spawning_time
        data_type: double
        description: With no source_model, when spawning happens, as a fraction of the year.
        config:
          meta:
            default: 0
            min: 0
            max: 1
            passed_to: rebuild_stock
            read_if: "source_model is null"
            serious_if: "true"
      - name: gear
        data_type: varchar
        description: With no source_model, the gear in selectivity_at_age.
        config: {meta: {default: fishery, read_if: "source_model is null", serious_if: "true"}}
      - name: recent_f
        data_type: double
        description: >-
          The rate per year for scenario 4. Empty means the mean of the five years before the last, or with no history
          the last year's.
        config: {meta: {optional: true, min: 0, max: 5}}
      - name: first_biomass_t
        data_type: double
        description: To rebuild numbers, total biomass in the first year of recruitment, in tonnes.
        config: {meta: {optional: true, above: 0, read_if: "source_model is null", serious_if: "true"}}
      - name: first_spawning_biomass_t
        data_type: double
        description: To rebuild numbers, female spawning biomass in that year, in tonnes.
        config: {meta: {optional: true, above: 0, read_if: "source_model is null", serious_if: "true"}}
      - name: last_young_age
        data_type: integer
        description: To rebuild numbers, the age that parts the first year's young fish from its old.
        config:
          meta:
            optional: true
            min: 1
            max: 250
            passed_to: rebuild_stock
            read_if: "source_model is null"
            serious_if: "true"
      - name: sigma_r
        data_type: double
        description: To rebuild numbers, the standard deviation of log recruitment, for years after the last given.
        config:
          meta:
            default: 0
            min: 0
            max: 5
            passed_to: rebuild_stock
            read_if: "source_model is null and first_biomass_t is not null"
            usual: [0.05, 3]
      - name: catch_year
        data_type: integer
        description: >-
          The year that catch_t stands for; next_year_catch_t stands for the one after. Empty means the year of the
          starting numbers, or the model's last.
        config:
          meta:
            optional: true
            min: 1800
            max: 2200
            read_if: "coalesce(catch_t, next_year_catch_t) is not null"
      - name: next_year_catch_in_scenarios
        data_type: boolean
        description: >-
          Whether scenarios 1 to 5 take next_year_catch_t and future_catch. With false they move only the second year
          of limits, as in the 2014 northern rockfish report.
        config: {meta: {default: true, passed_to: project_stock}}
      - name: approaching_years
        data_type: integer
        description: >-
          The test for approaching an overfished condition looks this many years ahead, and ten more. The 2014
          northern rockfish report has 3.
        config: {meta: {default: 2, min: 2, max: 3, passed_to: project_stock}}
      - name: has_buffer
        data_type: boolean
        description: >-
          Whether the author's rate starts to fall at B40% times F35% / F40%, where the highest allowed falls at B40%.
        config: {meta: {default: false, passed_to: project_stock}}
      - name: b100_t
        data_type: double
        description: >-
          A given B100%, in tonnes of female spawners. Mean recruitment is then the one that gives it. Empty means
          mean recruitment times unfished spawning biomass per recruit.
        config: {meta: {optional: true, above: 0, passed_to: project_stock}}
      - name: has_own_first_year
        data_type: boolean
        description: >-
          Whether the year of starting_numbers runs on its own rows of biology_at_age, fleet_shares and fleets_at_age,
          where it has them. Later years and the reference points run on the latest rows.
        config: {meta: {default: false, read_if: "source_model is null and first_biomass_t is null"}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: projection, config: {meta: {seeds: *seeds, models: *models}}}]}]
