models:
  - name: harvest_specs
    description: >-
      The recommended catch limits: one row per component and year. The component total is the stock's limit.
    constraints:
      - {type: primary_key, columns: [assessment, component, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: component
        data_type: varchar
        description: The part of the stock, or total.
      - name: year
        data_type: integer
        description: The year for which the limits are set.
      - name: tier
        data_type: varchar
        description: >-
          The tier and sub-tier; several joined by + for a complex; spr for a forecast's own rule; given_f for a given
          exploitable biomass and rate.
        constraints: [{type: not_null}]
      - name: biomass
        data_type: double
        description: >-
          The biomass on which the limits rest, in tonnes. A total leaves out Tier 6 components, which have none.
      - name: f_ofl
        data_type: double
        description: Fishing rate per year at the OFL. Empty for Tier 6 and for the total of a complex.
      - name: max_f_abc
        data_type: double
        description: The highest fishing rate per year that the tier allows for the ABC.
      - name: f_abc
        data_type: double
        description: The recommended fishing rate per year.
      - name: ofl
        data_type: double
        description: Overfishing level in tonnes. Empty under spr and given_f, which set none.
        constraints: [{type: check, expression: "isfinite(ofl) and ofl >= max_abc"}]
      - name: max_abc
        data_type: double
        description: The highest ABC that the tier allows, in tonnes.
        constraints: [{type: not_null}, {type: check, expression: "isfinite(max_abc) and max_abc >= abc"}]
      - name: abc
        data_type: double
        description: Acceptable biological catch in tonnes.
        constraints: [{type: not_null}, {type: check, expression: "abc >= 0"}]
      - name: unit
        data_type: varchar
        description: "The unit of biomass and catch: t."
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model behind the limits.
      - name: biomass_year
        data_type: integer
        description: The year of the biomass estimate.
      - name: natural_mortality
        data_type: double
        description: M per year.
      - name: spawning_biomass
        data_type: double
        description: Female spawning biomass in tonnes, in Tiers 1 to 3.
      - name: user_unit
        data_type: varchar
        description: The biomass_unit of a given exploitable biomass, or else t.
        constraints: [{type: not_null}]
      - name: abc_in_user_unit
        data_type: double
        description: The ABC in that unit.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the components. Filter on it before you sum.

  - name: harvest_options
    description: Catch limits under the recommended option and each alternative, with the columns of harvest_specs.
    constraints:
      - {type: primary_key, columns: [assessment, option, component, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: option
        data_type: varchar
        description: recommended, or the name of an alternative.
      - name: component
        data_type: varchar
        description: The part of the stock, or total.
      - name: year
        data_type: integer
        description: The year for which the limits are set.
      - name: tier
        data_type: varchar
        description: The tier and sub-tier.
        constraints: [{type: not_null}]
      - name: biomass
        data_type: double
        description: The biomass on which the limits rest, in tonnes.
      - name: f_ofl
        data_type: double
        description: Fishing rate per year at the OFL.
      - name: max_f_abc
        data_type: double
        description: The highest fishing rate per year that the tier allows for the ABC.
      - name: f_abc
        data_type: double
        description: The option's fishing rate per year.
      - name: ofl
        data_type: double
        description: Overfishing level in tonnes.
      - name: max_abc
        data_type: double
        description: The highest ABC that the tier allows, in tonnes.
        constraints: [{type: not_null}]
      - name: abc
        data_type: double
        description: Acceptable biological catch in tonnes.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: "The unit of biomass and catch: t."
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model behind the limits.
      - name: biomass_year
        data_type: integer
        description: The year of the biomass estimate.
      - name: natural_mortality
        data_type: double
        description: M per year.
      - name: spawning_biomass
        data_type: double
        description: Female spawning biomass in tonnes, in Tiers 1 to 3.
      - name: user_unit
        data_type: varchar
        description: The biomass_unit of a given exploitable biomass, or else t.
        constraints: [{type: not_null}]
      - name: abc_in_user_unit
        data_type: double
        description: The ABC in that unit.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the components. Filter on it before you sum.
