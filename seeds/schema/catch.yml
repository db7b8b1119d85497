seeds:
  - name: catch
    description: Catch, split as finely as it is known. Rows add up, so give no subtotals.
    config:
      meta:
        key: [assessment, year, area, fleet, sex, component]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: Where it was caught.
        config: {meta: {default: total}}
      - name: fleet
        data_type: varchar
        description: Who caught it.
        config: {meta: {default: all}}
      - name: sector
        data_type: varchar
        description: The sector to whose allocation it counts.
        config: {meta: {default: commercial}}
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: component
        data_type: varchar
        description: The part of a stock complex that was caught. Empty means the stock as a whole.
        config: {meta: {optional: true}}
      - name: catch_t
        data_type: double
        description: Retained and discarded catch in tonnes.
        config: {meta: {min: 0}}
      - name: discard_t
        data_type: double
        description: The discarded part, in tonnes.
        config: {meta: {optional: true, min: 0}}

  - name: catch_totals
    description: >-
      A year's official total, which replaces the sum of its rows in catch. The two may differ by rounding only.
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
        description: Retained and discarded catch in tonnes.
        config: {meta: {min: 0}}
      - name: discard_t
        data_type: double
        description: The discarded part, in tonnes.
        config: {meta: {optional: true, min: 0}}

  - name: past_limits
    description: Limits set in earlier years, for comparison with catch and for overfishing status.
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
      - name: biomass_t
        data_type: double
        description: The biomass on which they rested, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: ofl_t
        data_type: double
        description: Overfishing level in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: abc_t
        data_type: double
        description: Acceptable biological catch in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: tac_t
        data_type: double
        description: Total allowable catch in tonnes.
        config: {meta: {optional: true, min: 0}}
