models:
  - name: catch_by_year
    description: One row a year's catch, against the limits of that year.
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
    description: One row a fleet's catch in an area and year. Rows add up.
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
    description: One row a sector's catch in a year, against its allocation.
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
