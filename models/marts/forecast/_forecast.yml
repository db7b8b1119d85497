models:
  - name: forecasts
    description: One row per forecast.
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
        description: The year forecast.
        constraints: [{type: not_null}]
      - name: starting_abundance
        data_type: double
        description: Exploited fish in the year before.
        constraints: [{type: not_null}]
      - name: vulnerable_fish
        data_type: double
        description: Forecast fish open to the gear.
        constraints: [{type: not_null}]
      - name: exploited_fish
        data_type: double
        description: Forecast fish after selectivity.
        constraints: [{type: not_null}]
      - name: exploited_biomass_t
        data_type: double
        description: Their weight in tonnes.
        constraints: [{type: not_null}]
      - name: exploited_biomass_lb
        data_type: double
        description: Their weight in pounds.
        constraints: [{type: not_null}]
      - name: f_abc
        data_type: double
        description: The ABC's fishing rate per year.
        constraints: [{type: not_null}]
      - name: abc_t
        data_type: double
        description: ABC in tonnes.
        constraints: [{type: not_null}]
      - name: abc_lb
        data_type: double
        description: ABC in round pounds.
        constraints: [{type: not_null}]
      - name: dead_discards_t
        data_type: double
        description: Tonnes that are discarded and die while the ABC is landed. They are not part of it.
      - name: dead_discards_lb
        data_type: double
        description: The same in round pounds.
      - name: abundance_unit
        data_type: varchar
        description: >-
          The unit of starting_abundance: fish.

  - name: forecast_at_age
    description: One row per sex and age in the year forecast.
    constraints:
      - {type: primary_key, columns: [assessment, model, sex, age]}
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
      - name: age
        data_type: integer
        description: Age in years.
      - name: vulnerable_fish
        data_type: double
        description: Fish open to the gear.
        constraints: [{type: not_null}]
      - name: exploited_fish
        data_type: double
        description: Fish after selectivity.
        constraints: [{type: not_null}]
      - name: vulnerable_biomass_t
        data_type: double
        description: Vulnerable biomass in tonnes.
        constraints: [{type: not_null}]
      - name: exploited_biomass_t
        data_type: double
        description: Exploited biomass in tonnes.
        constraints: [{type: not_null}]
      - name: retained
        data_type: double
        description: The fraction of the fish caught that are kept.

  - name: forecast_yields
    description: One row per fishing rate, with its catch in the year forecast.
    constraints:
      - {type: primary_key, columns: [assessment, model, f, is_reference]}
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
      - name: is_reference
        data_type: boolean
        description: Whether it was solved for its spawning ratio, as F50%, F45% and F40% are.
      - name: spawning_ratio
        data_type: double
        description: Spawning biomass per recruit as a fraction of unfished.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: Catch in tonnes.
        constraints: [{type: not_null}]
      - name: catch_lb
        data_type: double
        description: Catch in round pounds.
        constraints: [{type: not_null}]
      - name: dead_discards_t
        data_type: double
        description: Tonnes that are discarded and die, beside the landed catch.
