models:
  - name: tac_allocation
    description: One row per sector and year, with its share of the total allowable catch. The sector total is the TAC.
    constraints:
      - {type: primary_key, columns: [assessment, option, year, sector]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: option
        data_type: varchar
        description: recommended, or the name of an alternative.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sector
        data_type: varchar
        description: The sector, or total.
      - name: abc_t
        data_type: double
        description: The stock's ABC in tonnes.
        constraints: [{type: not_null}]
      - name: deductions_t
        data_type: double
        description: What is taken off it, in tonnes.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: The sector's share, as a fraction.
        constraints: [{type: not_null}]
      - name: tac_t
        data_type: double
        description: The sector's TAC in tonnes; 0 where deductions exceed the ABC.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is the whole TAC. Filter on it before you sum over sectors.

  - name: abc_apportionment
    description: >-
      One row per component, year and management area, with its share of the ABC. A year's rows sum to the stock's ABC.
    constraints:
      - {type: primary_key, columns: [assessment, component, year, area]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: component
        data_type: varchar
        description: The part of the stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The management area.
      - name: model
        data_type: varchar
        description: The model that gives the shares.
        constraints: [{type: not_null}]
      - name: biomass_t
        data_type: double
        description: The area's biomass in that model's last year, in tonnes.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: Its share of the component's ABC, as a fraction.
        constraints: [{type: not_null}]
      - name: abc_t
        data_type: double
        description: Its ABC in tonnes.
        constraints: [{type: not_null}]
      - name: basis
        data_type: varchar
        description: >-
          What gives the share. It is biomass, both_surveys, or other_components for a component with no areas of its
          own.

  - name: yield_scenarios
    description: >-
      Next year's yield under five fishing rates, for stocks with a Tier 4 or 5 component, which cannot be projected.
    constraints:
      - {type: primary_key, columns: [assessment, component, year, scenario]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: component
        data_type: varchar
        description: The part of the stock, or total.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: scenario
        config: {meta: {references: null}}
        data_type: integer
        description: 1 to 5.
      - name: description
        data_type: varchar
        description: The scenario's fishing rate in words.
        constraints: [{type: not_null}]
      - name: f
        data_type: double
        description: The fishing rate per year. Empty for Tier 6 and totals.
      - name: yield_t
        data_type: double
        description: Yield in tonnes. Empty in scenario 3 where neither a recent rate nor recent catch is given.
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the components. Filter on it before you sum.

  - name: limit_history
    description: One row per year, with its limits as they were set before.
    constraints:
      - {type: primary_key, columns: [assessment, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: biomass_t
        data_type: double
        description: The biomass on which they rested, in tonnes.
      - name: ofl_t
        data_type: double
        description: Overfishing level in tonnes.
      - name: abc_t
        data_type: double
        description: Acceptable biological catch in tonnes.
      - name: tac_t
        data_type: double
        description: Total allowable catch in tonnes.

  - name: stock_status
    description: "One row per assessment with catch limits: the three tests of status."
    constraints:
      - {type: primary_key, columns: [assessment]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: catch_year
        data_type: integer
        description: The last whole year, which is two before the first year of the limits.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: That year's catch in tonnes.
      - name: ofl_t
        data_type: double
        description: That year's OFL in tonnes.
      - name: is_overfishing
        data_type: boolean
        description: Whether the catch exceeded the OFL. Empty where either is not given.
      - name: is_overfished
        data_type: boolean
        description: >-
          Whether spawning biomass is too low. Known in Tiers 1 to 3; with no projection, the test is against half of
          B_MSY.
      - name: is_approaching_overfished
        data_type: boolean
        description: Whether it is expected to be so within two years.
