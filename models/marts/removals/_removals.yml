models:
  - name: recreational_removals
    description: One row per sector, area and year, with its removals.
    constraints:
      - {type: primary_key, columns: [assessment, year, area, sector]}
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
      - name: sector
        data_type: varchar
        description: charter or private.
      - name: harvest_fish
        data_type: double
        description: Fish of all species kept.
        constraints: [{type: not_null}]
      - name: harvest_method
        data_type: varchar
        description: survey, or how the year was projected.
        constraints: [{type: not_null}]
      - name: species_year
        data_type: integer
        description: The year of the species shares and weights used.
        constraints: [{type: not_null}]
      - name: harvest_t
        data_type: double
        description: The stock's harvest in tonnes.
        constraints: [{type: not_null}]
      - name: harvest_se_t
        data_type: double
        description: Its standard error in tonnes.
        constraints: [{type: not_null}]
      - name: release_mortality_t
        data_type: double
        description: Released fish that die, in tonnes.
        constraints: [{type: not_null}]
      - name: release_se_t
        data_type: double
        description: Its standard error in tonnes.
        constraints: [{type: not_null}]
      - name: total_t
        data_type: double
        description: Their sum in tonnes.
        constraints: [{type: not_null}]
      - name: total_se_t
        data_type: double
        description: >-
          Its standard error in tonnes. Release is a multiple of harvest, so the two errors do not add as if
          independent.
        constraints: [{type: not_null}]

  - name: subsistence_removals
    description: One row per area and year, with its subsistence removals.
    constraints:
      - {type: primary_key, columns: [assessment, year, area]}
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
      - name: fish
        data_type: double
        description: Fish of the stock.
        constraints: [{type: not_null}]
      - name: removals_t
        data_type: double
        description: Their weight in tonnes.
        constraints: [{type: not_null}]

  - name: incidental_catch
    description: One row per area and year with a target quota, giving the projected incidental catch.
    constraints:
      - {type: primary_key, columns: [assessment, year, area]}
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
      - name: n_years
        data_type: integer
        description: Count of years behind the ratio.
        constraints: [{type: not_null}]
      - name: ratio
        data_type: double
        description: Tonnes of the stock landed for each tonne of the target.
        constraints: [{type: not_null}]
      - name: target_quota_t
        data_type: double
        description: The target's quota in tonnes.
        constraints: [{type: not_null}]
      - name: projected_t
        data_type: double
        description: Projected incidental catch with its discard allowance, in tonnes.
        constraints: [{type: not_null}]

  - name: directed_fishery
    description: One row per year with both a TAC and a projected incidental catch.
    constraints:
      - {type: primary_key, columns: [assessment, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sector_tac_t
        data_type: double
        description: The sector's TAC in tonnes.
        constraints: [{type: not_null}]
      - name: incidental_t
        data_type: double
        description: Projected incidental catch in tonnes.
        constraints: [{type: not_null}]
      - name: research_t
        data_type: double
        description: Research catch in tonnes.
        constraints: [{type: not_null}]
      - name: directed_t
        data_type: double
        description: What remains for a directed fishery, in tonnes; 0 where nothing does.
        constraints: [{type: not_null}]

  - name: removals_beside_catch
    description: One row per year with removals that are not catch, beside that year's catch and ABC.
    constraints:
      - {type: primary_key, columns: [assessment, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: research_t
        data_type: double
        description: Tonnes taken by research.
      - name: sport_t
        data_type: double
        description: Tonnes taken by anglers.
      - name: subsistence_t
        data_type: double
        description: Tonnes taken for subsistence.
      - name: other_t
        data_type: double
        description: Tonnes taken otherwise.
      - name: removals_t
        data_type: double
        description: The sum of those four, in tonnes.
      - name: mixed_species_t
        data_type: double
        description: The tonnes of that sum that were recorded together with another species.
      - name: overlapping_t
        data_type: double
        description: Tonnes that may be in the catch already, and are in none of the columns before.
      - name: catch_t
        data_type: double
        description: The year's catch in tonnes, to which none of these is added.
      - name: abc_t
        data_type: double
        description: The ABC that was set for the year, in tonnes.
      - name: share_of_catch
        data_type: double
        description: removals_t as a fraction of the catch.
      - name: share_of_abc
        data_type: double
        description: removals_t as a fraction of the ABC.
