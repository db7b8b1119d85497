models:
  - name: reference_points
    description: One row per projection, with its reference points and status.
    constraints:
      - {type: primary_key, columns: [assessment, model]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: year
        data_type: integer
        description: The last year with a known catch. Limits are for the two years after it.
        constraints: [{type: not_null}]
      - name: f35
        data_type: double
        description: F35% per year.
        constraints: [{type: not_null}]
      - name: f40
        data_type: double
        description: F40% per year.
        constraints: [{type: not_null}]
      - name: b100_t
        data_type: double
        description: Unfished female spawning biomass in tonnes.
        constraints: [{type: not_null}]
      - name: b40_t
        data_type: double
        description: B40% in tonnes.
        constraints: [{type: not_null}]
      - name: b35_t
        data_type: double
        description: B35% in tonnes.
        constraints: [{type: not_null}]
      - name: alpha
        data_type: double
        description: The fraction of B40% at which fishing stops.
        constraints: [{type: not_null}]
      - name: mean_recruits
        data_type: double
        description: Mean recruitment in fish.
        constraints: [{type: not_null}]
      - name: recruit_cv
        data_type: double
        description: CV of the drawn recruitment, as a fraction.
        constraints: [{type: not_null}]
      - name: natural_mortality
        data_type: double
        description: M per year, averaged over ages.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: That year's catch in tonnes.
        constraints: [{type: not_null}]
      - name: catch_source
        data_type: varchar
        description: "Where that catch came from: setting, part_year or catch."
        constraints: [{type: not_null}]
      - name: spawning_biomass_t
        data_type: double
        description: That year's female spawning biomass in tonnes.
        constraints: [{type: not_null}]
      - name: is_overfished
        data_type: boolean
        description: >-
          Whether it is below half of B35%, or below B35% and not expected to reach it in ten years under scenario 6.
        constraints: [{type: not_null}]
      - name: is_approaching_overfished
        data_type: boolean
        description: The same test two years on, under scenario 7; the setting approaching_years can make it three.
        constraints: [{type: not_null}]
      - name: first_recruit_year
        data_type: integer
        description: The first year of the recruitment that is averaged.
      - name: last_recruit_year
        data_type: integer
        description: Its last year.
      - name: recruits_unit
        data_type: varchar
        description: >-
          The unit of recruits: fish.

  - name: projections
    description: One row per projected quantity under a harvest scenario, over the draws of recruitment.
    constraints:
      - {type: primary_key, columns: [assessment, model, scenario, quantity, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: scenario
        data_type: integer
        description: >-
          1 the highest F for ABC; 2 the author's; 3 half the highest; 4 recent F; 5 no fishing; 6 the OFL's F; 7 as 1
          for two years, then as 6.
      - name: quantity
        data_type: varchar
        description: catch, spawning_biomass, biomass or fishing_mortality.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: mean
        data_type: double
        description: The mean, in the row's unit.
        constraints: [{type: not_null}]
      - name: sd
        data_type: double
        description: The standard deviation, in the row's unit.
        constraints: [{type: not_null}]
      - name: q05
        data_type: double
        description: The 5% quantile, in the row's unit.
        constraints: [{type: not_null}]
      - name: median
        data_type: double
        description: The median, in the row's unit.
        constraints: [{type: not_null}]
      - name: q95
        data_type: double
        description: The 95% quantile, in the row's unit.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: t or per_year.
        constraints: [{type: not_null}]

  - name: projected_at_age
    description: One row per sex and age in the first year of limits. The limits are the Baranov catch of these fish.
    constraints:
      - {type: primary_key, columns: [assessment, model, sex, age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection.
      - name: year
        data_type: integer
        description: The first year of limits.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: age
        data_type: integer
        description: Age in years.
      - name: numbers
        data_type: double
        description: Fish on 1 January, as the mean over the draws of recruitment.
      - name: catch_weight_kg
        data_type: double
        description: Mean weight in the catch, in kilograms.
      - name: selectivity
        data_type: double
        description: The multiplier of F at this age; no unit.
      - name: natural_mortality
        data_type: double
        description: M per year.
      - name: unit
        data_type: varchar
        description: >-
          The unit of numbers: fish.

  - name: per_recruit_curves
    description: One row per fishing rate, with its yield and spawning biomass per recruit.
    constraints:
      - {type: primary_key, columns: [assessment, model, f]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: f
        data_type: double
        description: Fishing rate per year.
      - name: yield_kg
        data_type: double
        description: Yield per recruit in kilograms.
        constraints: [{type: not_null}]
      - name: spawning_biomass_kg
        data_type: double
        description: Female spawning biomass per recruit in kilograms.
        constraints: [{type: not_null}]
      - name: spawning_ratio
        data_type: double
        description: That as a fraction of its unfished level.
        constraints: [{type: not_null}]

  - name: phase_plane
    description: One row per past year, with its spawning biomass and F against the control rules.
    constraints:
      - {type: primary_key, columns: [assessment, model, year]}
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
      - name: spawning_biomass_t
        data_type: double
        description: Female spawning biomass in tonnes.
        constraints: [{type: not_null}]
      - name: f
        data_type: double
        description: F per year at the most selected age.
        constraints: [{type: not_null}]
      - name: b_over_b35
        data_type: double
        description: Spawning biomass as a ratio to B35%.
        constraints: [{type: not_null}]
      - name: f_over_f35
        data_type: double
        description: F as a ratio to F35%.
        constraints: [{type: not_null}]
      - name: f_ofl
        data_type: double
        description: The OFL rule's rate per year at that biomass.
        constraints: [{type: not_null}]
      - name: max_f_abc
        data_type: double
        description: The ABC rule's rate per year at that biomass.
        constraints: [{type: not_null}]

  - name: decision_tables
    description: >-
      What follows from holding each catch or rate of decision_options: one row per projection, option and year. The
      chances come from future recruitment alone.
    constraints:
      - {type: unique, columns: [assessment, model, held_catch_t, held_f, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The projection.
      - name: held_catch_t
        data_type: double
        description: The catch held in every year, in tonnes. Empty where a rate is held.
      - name: held_f
        data_type: double
        description: The fishing rate per year held in every year. Empty where a catch is held.
      - name: year
        data_type: integer
        description: The projected year.
      - name: catch_t
        data_type: double
        description: Mean catch in tonnes.
      - name: f
        data_type: double
        description: Mean fishing rate per year.
      - name: spawning_biomass_t
        data_type: double
        description: Mean female spawning biomass in tonnes.
      - name: spawning_biomass_q05_t
        data_type: double
        description: Its 5th percentile in tonnes.
      - name: spawning_biomass_q95_t
        data_type: double
        description: Its 95th percentile in tonnes.
      - name: chance_below_b40
        data_type: double
        description: The share of draws with spawning biomass below B40%.
      - name: chance_below_b35
        data_type: double
        description: The share below B35%.
      - name: chance_below_half_b35
        data_type: double
        description: The share below half of B35%.
      - name: chance_catch_not_taken
        data_type: double
        description: The share of draws in which the stock cannot yield the held catch.
