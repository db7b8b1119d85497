models:
  - name: what_if_limits
    description: >-
      The limits under each change in what_ifs: one row per change, component and year. A change that fails has one row,
      with its reason and no limit.
    constraints:
      - {type: unique, columns: [assessment, what_if, component, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: what_if
        data_type: varchar
        description: The change's name.
      - name: change
        data_type: varchar
        description: Its SQL.
      - name: component
        data_type: varchar
        description: The part of the stock, or total.
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the components.
      - name: year
        data_type: integer
        description: The year for which the limits are set.
      - name: tier
        data_type: varchar
        description: The tier and sub-tier.
      - name: biomass
        data_type: double
        description: The biomass on which the limits rest, in the unit.
      - name: f_abc
        data_type: double
        description: The recommended fishing rate per year.
      - name: ofl
        data_type: double
        description: Overfishing level, in the unit.
      - name: max_abc
        data_type: double
        description: The highest ABC that the tier allows, in the unit.
      - name: abc
        data_type: double
        description: Acceptable biological catch, in the unit.
      - name: base_abc
        data_type: double
        description: The ABC of the same year with no change, in the unit.
      - name: relative_change
        data_type: double
        description: The ABC over the base ABC, less 1, as a fraction.
      - name: unit
        data_type: varchar
        description: The unit of biomass and catch.
      - name: note
        data_type: varchar
        description: Why there is no limit, or the serious warnings of the changed assessment.
