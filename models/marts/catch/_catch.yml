models:
  - name: catch_by_year
    description: One row per year, with its catch against the limits of that year.
    constraints:
      - {type: primary_key, columns: [assessment, year]}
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
        constraints: [{type: not_null}]
      - name: discard_t
        data_type: double
        description: The discarded part in tonnes, where known for all of the catch.
      - name: discard_rate
        data_type: double
        description: Discards as a fraction of the catch.
      - name: ofl_t
        data_type: double
        description: Overfishing level in tonnes.
      - name: abc_t
        data_type: double
        description: Acceptable biological catch in tonnes.
      - name: tac_t
        data_type: double
        description: Total allowable catch in tonnes.
      - name: share_of_ofl
        data_type: double
        description: Catch as a fraction of the OFL.
      - name: share_of_abc
        data_type: double
        description: Catch as a fraction of the ABC.
      - name: share_of_tac
        data_type: double
        description: Catch as a fraction of the TAC.
      - name: source
        data_type: varchar
        description: catch_totals where an official total is given, else catch.
        constraints: [{type: not_null}]

  - name: catch_detail
    description: One row per year, area, fleet and sector, with its catch. Rows add up.
    constraints:
      - {type: primary_key, columns: [assessment, year, area, fleet, sector]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: fleet
        data_type: varchar
        description: Fleet.
      - name: sector
        data_type: varchar
        description: The sector.
      - name: catch_t
        data_type: double
        description: Retained and discarded catch in tonnes.
        constraints: [{type: not_null}]
      - name: discard_t
        data_type: double
        description: The discarded part in tonnes.
      - name: discard_rate
        data_type: double
        description: Discards as a fraction of the catch.
      - name: share_of_year
        data_type: double
        description: This row's fraction of the year's catch.
      - name: source
        data_type: varchar
        description: input, or the method that computed it.
        constraints: [{type: not_null}]

  - name: catch_by_sector
    description: One row per sector and year, with its catch against its allocation.
    constraints:
      - {type: primary_key, columns: [assessment, year, sector]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sector
        data_type: varchar
        description: The sector.
      - name: catch_t
        data_type: double
        description: Retained and discarded catch in tonnes.
        constraints: [{type: not_null}]
      - name: discard_rate
        data_type: double
        description: Discards as a fraction of the catch.
      - name: allocation_t
        data_type: double
        description: That year's TAC times the sector's present share, in tonnes.
      - name: share_of_allocation
        data_type: double
        description: Catch as a fraction of the allocation.

  - name: catch_shares
    description: One row per row of catch_breakdowns, and one for the total of each breakdown and year.
    constraints:
      - {type: primary_key, columns: [assessment, breakdown, year, is_total, area, species, fleet, gear]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: breakdown
        data_type: varchar
        description: The name of the breakdown. Breakdowns overlap, so do not add them.
      - name: year
        data_type: integer
        description: Calendar year, or the last of those summed.
      - name: is_total
        data_type: boolean
        description: Whether the row is the sum of the others of its breakdown and year.
      - name: area
        data_type: varchar
        description: Where it was caught, or total.
      - name: species
        data_type: varchar
        description: The species or management group, or all.
      - name: fleet
        data_type: varchar
        description: The fleet or target fishery, or all.
      - name: gear
        data_type: varchar
        description: The gear, or all.
      - name: first_year
        data_type: integer
        description: The first of the years summed.
        constraints: [{type: not_null}]
      - name: catch_t
        data_type: double
        description: Retained and discarded catch in tonnes.
        constraints: [{type: not_null}]
      - name: share_of_total
        data_type: double
        description: The fraction of the breakdown's catch in that year.
      - name: discard_t
        data_type: double
        description: The discarded part, in tonnes.
      - name: discard_rate
        data_type: double
        description: The discarded fraction.
      - name: ofl_t
        data_type: double
        description: Overfishing level in tonnes.
      - name: abc_t
        data_type: double
        description: Acceptable biological catch in tonnes.
      - name: tac_t
        data_type: double
        description: Total allowable catch in tonnes.
      - name: share_of_tac
        data_type: double
        description: Catch as a fraction of the TAC.
