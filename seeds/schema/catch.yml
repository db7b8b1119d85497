seeds: &seeds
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
    description: >-
      Limits set by earlier assessments, for comparison with catch, for overfishing status and for last year's columns
      of the executive summary. A row for the first year of the new limits holds what last year's assessment set for it.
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
      - name: tier
        data_type: varchar
        description: The tier, such as 3a.
        config: {meta: {optional: true}}
      - name: natural_mortality
        data_type: double
        description: M per year.
        config: {meta: {optional: true, min: 0, max: 3}}
      - name: spawning_biomass_t
        data_type: double
        description: Projected female spawning biomass in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: b100_t
        data_type: double
        description: B100%, or in Tiers 1 and 2 the unfished spawning biomass, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: b40_t
        data_type: double
        description: B40% in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: b35_t
        data_type: double
        description: B35% in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: b_msy_t
        data_type: double
        description: B_MSY in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: f_ofl
        data_type: double
        description: Fishing rate per year at the OFL.
        config: {meta: {optional: true, min: 0, max: 5}}
      - name: max_f_abc
        data_type: double
        description: The highest fishing rate per year that the tier allowed for the ABC.
        config: {meta: {optional: true, min: 0, max: 5}}
      - name: f_abc
        data_type: double
        description: The recommended fishing rate per year.
        config: {meta: {optional: true, min: 0, max: 5}}
      - name: max_abc_t
        data_type: double
        description: The highest ABC that the tier allowed, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: is_overfished
        data_type: boolean
        description: Whether that year's assessment found the stock overfished.
        config: {meta: {optional: true}}
      - name: is_approaching_overfished
        data_type: boolean
        description: Whether it found the stock approaching that condition.
        config: {meta: {optional: true}}

  - name: catch_breakdowns
    description: >-
      Catch tabulated in other ways, such as by target fishery, by species, or for the group in which the stock was
      managed. It is reported in marts.catch_shares, and is never added to the catch.
    config:
      meta:
        key: [assessment, breakdown, year, area, species, fleet, gear]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: breakdown
        data_type: varchar
        description: A name of your choice. Its rows add up within a year, so give no subtotals.
      - name: year
        data_type: integer
        description: Calendar year, or the last of several that are summed.
      - name: first_year
        data_type: integer
        description: The first of several years that are summed. Empty means one year.
        config: {meta: {optional: true, min: 1800, max: 2200}}
      - name: area
        data_type: varchar
        description: Where it was caught. It needs no row in areas.
        config: {meta: {default: total, references: null}}
      - name: species
        data_type: varchar
        description: The species or management group.
        config: {meta: {default: all}}
      - name: fleet
        data_type: varchar
        description: The fleet or target fishery.
        config: {meta: {default: all}}
      - name: gear
        data_type: varchar
        description: The gear.
        config: {meta: {default: all}}
      - name: catch_t
        data_type: double
        description: Retained and discarded catch in tonnes.
        config: {meta: {min: 0}}
      - name: discard_t
        data_type: double
        description: The discarded part, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: ofl_t
        data_type: double
        description: The overfishing level of that area and group, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: abc_t
        data_type: double
        description: Its acceptable biological catch, in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: tac_t
        data_type: double
        description: Its total allowable catch, in tonnes.
        config: {meta: {optional: true, min: 0}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: catch, config: {meta: {seeds: *seeds}}}]}]
