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
        description: >-
          The part of a stock complex that was caught. Empty means the stock as a whole. A model leaves out the other
          components' rows.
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

  - name: sport_catch
    description: Sport removals in tonnes, from an assessment with a sport model, that count as this assessment's catch.
    config:
      meta:
        key: [assessment, source_assessment, species_group, report_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: source_assessment
        data_type: varchar
        description: The assessment with the sport model; it may be this one.
        config: {meta: {references: assessments.assessment}}
      - name: species_group
        data_type: varchar
        description: Its species group.
      - name: report_group
        data_type: varchar
        description: Its report group.
      - name: area
        data_type: varchar
        description: The area in which the catch counts.
        config: {meta: {default: total}}
      - name: fleet
        data_type: varchar
        description: The fleet as which it counts.
        config: {meta: {default: sport}}
      - name: component
        data_type: varchar
        description: The part of a stock complex as which it counts.
        config: {meta: {optional: true}}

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
