seeds: &seeds
  - name: components
    description: >-
      One row per stock, or per part of a complex, with its tier and what the tier needs. Components add up to the
      stock's limit.
    config:
      meta:
        key: [assessment, option, component]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: option
        data_type: varchar
        description: >-
          The option recommended sets the limits. Any other is an alternative, shown in marts.harvest_options.
        config: {meta: {default: recommended}}
      - name: component
        data_type: varchar
        description: The species or group. Not total, which names the sum.
      - name: tier
        data_type: integer
        description: The tier, 1 to 6. Empty for a forecast or an exploitable_biomass, which have their own rules.
        config: {meta: {optional: true, min: 1, max: 6}}
      - name: model
        data_type: varchar
        description: >-
          The model that gives the biomass, the projection in Tier 3, or the stock_recruit model in Tiers 1 and 2.
        config: {meta: {optional: true}}
      - name: natural_mortality
        data_type: double
        description: M per year, for Tier 5 and for a given exploitable_biomass.
        config:
          meta:
            optional: true
            above: 0
            max: 3
            passed_to: tier_rule
            read_if: "tier = 5 or exploitable_biomass is not null"
            serious_if: "tier = 3 or method = 'forecast'"
            usual: [0.005, 1.5]
      - name: f35
        data_type: double
        description: F35% per year, for Tiers 2 to 4.
        config:
          meta:
            optional: true
            above: 0
            max: 5
            passed_to: tier_rule
            read_if: "tier in (2, 3, 4) and coalesce(method, '') not in ('projection', 'stock_recruit')"
            serious_if: "true"
            usual: [0.005, 3]
      - name: f40
        data_type: double
        description: F40% per year, for Tiers 2 to 4.
        config:
          meta:
            optional: true
            above: 0
            max: 5
            passed_to: tier_rule
            read_if: "tier in (2, 3, 4) and coalesce(method, '') not in ('projection', 'stock_recruit')"
            serious_if: "true"
            usual: [0.005, 3]
      - name: f_abc
        data_type: double
        description: >-
          The author's rate per year. In a tier it applies where it is below the tier's maximum. With
          exploitable_biomass it sets the ABC.
        config: {meta: {optional: true, min: 0, max: 5, passed_to: tier_rule, usual: [0.001, 3]}}
      - name: recent_f
        data_type: double
        description: >-
          Mean rate of the last five years, for yield scenario 3. Empty means their mean catch over the biomass.
        config: {meta: {optional: true, min: 0, max: 5, read_if: "tier in (4, 5)"}}
      - name: assessed_share
        data_type: double
        description: The share of the component that the biomass covers. Biomass is divided by it.
        config: {meta: {default: 1, above: 0, max: 1, usual: [0.05, 1]}}
      - name: biomass_t
        data_type: double
        description: Biomass in tonnes, where no model gives it.
        config: {meta: {optional: true, min: 0}}
      - name: spawning_biomass_t
        data_type: double
        description: Spawning biomass in tonnes, for Tiers 1 to 3 with no projection.
        config:
          meta:
            optional: true
            min: 0
            read_if: "tier <= 3 and coalesce(method, '') not in ('projection', 'stock_recruit')"
            serious_if: "method in ('projection', 'stock_recruit')"
      - name: reference_biomass_t
        data_type: double
        description: B_MSY in Tiers 1 and 2, or B40% in Tier 3 with no projection, in tonnes.
        config:
          meta:
            optional: true
            above: 0
            read_if: "tier <= 3 and coalesce(method, '') not in ('projection', 'stock_recruit')"
            serious_if: "method in ('projection', 'stock_recruit')"
      - name: f_msy
        data_type: double
        description: >-
          In Tier 2, F_MSY per year. In Tier 1 it is not F_MSY but the arithmetic mean of the yield ratio, MSY over the
          biomass to which it applies.
        config:
          meta:
            optional: true
            above: 0
            max: 5
            passed_to: tier_rule
            read_if: "tier <= 2 and method is distinct from 'stock_recruit'"
            serious_if: "true"
            usual: [0.005, 3]
      - name: f_msy_harmonic
        data_type: double
        description: For Tier 1, the harmonic mean of the yield ratio, MSY over biomass. It is not that of F_MSY.
        config:
          meta:
            optional: true
            above: 0
            max: 5
            passed_to: tier_rule
            read_if: "tier = 1 and method is distinct from 'stock_recruit'"
            serious_if: "true"
            usual: [0.005, 3]
      - name: reference_catch_t
        data_type: double
        description: The Tier 6 OFL in tonnes. Empty means it is taken from the catch table.
        config: {meta: {optional: true, min: 0, read_if: "tier = 6", serious_if: "true"}}
      - name: reference_catch_rule
        data_type: varchar
        description: How Tier 6 takes its OFL from the yearly catches.
        config: {meta: {default: mean, values: [mean, max], read_if: "tier = 6 and reference_catch_t is null"}}
      - name: first_year
        data_type: integer
        description: First year of Tier 6's reference catches.
        config: {meta: {default: 1978, read_if: "tier = 6 and reference_catch_t is null"}}
      - name: last_year
        data_type: integer
        description: Last year of Tier 6's reference catches.
        config: {meta: {default: 1995, read_if: "tier = 6 and reference_catch_t is null"}}
      - name: apportionment_model
        data_type: varchar
        description: The model whose biomass by area splits the ABC. Empty means the component's own model.
        config: {meta: {optional: true, references: models.model}}
      - name: is_sea_lion_prey
        data_type: boolean
        description: >-
          Whether the ABC is 0 when spawning biomass is under B20%, as for pollock, Pacific cod and Atka mackerel. For
          Tiers 1 to 3.
        config:
          meta:
            default: false
            passed_to: tier_rule
            read_if: "not is_sea_lion_prey or tier <= 3"
            serious_if: "true"
      - name: b100_t
        data_type: double
        description: >-
          Unfished spawning biomass in tonnes, which that rule needs in Tiers 1 and 2. Empty means that of a
          stock_recruit model's curve.
        config: {meta: {optional: true, above: 0, passed_to: tier_rule, read_if: "tier <= 2 and is_sea_lion_prey"}}
      - name: biomass_is_exploitable
        data_type: boolean
        description: >-
          In Tiers 1 to 3 with no projection, states that the biomass is the part that the fishery selects, to which
          the rate applies.
        config:
          meta:
            default: false
            read_if: >-
              not biomass_is_exploitable or tier <= 3 and coalesce(method, '') not in ('projection', 'stock_recruit')
      - name: exploitable_biomass
        data_type: double
        description: >-
          With no tier and no model, the biomass that the fishery selects at the start of the year, in biomass_unit.
          The ABC is its Baranov catch at f_abc and natural_mortality.
        config: {meta: {optional: true, min: 0}}
      - name: biomass_unit
        data_type: varchar
        description: The unit of exploitable_biomass. The marts give the limit in this unit beside tonnes.
        config: {meta: {optional: true, values: [t, kg, lb], read_if: "exploitable_biomass is not null", serious_if: "true"}}
      - name: biomass_year
        data_type: integer
        description: The year of exploitable_biomass, and so of its ABC. Empty means the year after the assessment's.
        config: {meta: {optional: true, min: 1800, max: 2200, read_if: "exploitable_biomass is not null"}}

  - name: tac_deductions
    description: What is taken off the ABC to give the TAC.
    config:
      meta:
        key: [assessment, deduction]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: deduction
        data_type: varchar
        description: What it is for, such as subsistence.
      - name: amount_t
        data_type: double
        description: Tonnes per year.
        config: {meta: {min: 0}}

  - name: tac_allocations
    description: How the TAC is shared out. An assessment's shares sum to 1.
    config:
      meta:
        key: [assessment, sector]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: sector
        data_type: varchar
        description: The sector, as named in catch.
      - name: share
        data_type: double
        description: Its share, as a fraction.
        config: {meta: {min: 0, max: 1}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: harvest, config: {meta: {seeds: *seeds}}}]}]
