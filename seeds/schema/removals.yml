seeds: &seeds
  - name: recreational_harvest
    description: Harvest of all species by anglers. A row with no harvest_fish is projected.
    config:
      meta:
        key: [assessment, year, area, sector]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The survey's area.
        config: {meta: {default: total}}
      - name: sector
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [charter, private]}}
      - name: harvest_fish
        data_type: double
        description: Fish kept.
        config: {meta: {optional: true, min: 0}}
      - name: se
        data_type: double
        description: Its standard error in fish.
        config: {meta: {optional: true, min: 0}}
      - name: stock_share
        data_type: double
        description: The fraction taken from the stock's waters, treated as known.
        config: {meta: {default: 1, min: 0, max: 1}}
      - name: part_year_fish
        data_type: double
        description: The logbook's count to a fixed date. With it, a projection is a regression; without, a forecast.
        config: {meta: {optional: true, min: 0}}

  - name: recreational_species
    description: Species in that harvest. A year with no rows takes the latest before it.
    config:
      meta:
        key: [assessment, year, area, sector, species]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The survey's area.
        config: {meta: {default: total}}
      - name: sector
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [charter, private]}}
      - name: species
        data_type: varchar
        description: The species.
      - name: share
        data_type: double
        description: Its fraction of the harvest.
        config: {meta: {min: 0, max: 1}}
      - name: share_se
        data_type: double
        description: That fraction's standard error.
        config: {meta: {default: 0, min: 0}}
      - name: mean_weight_kg
        data_type: double
        description: Mean round weight in kilograms.
        config: {meta: {above: 0, max: 1000, usual: [0.02, 200]}}
      - name: weight_se_kg
        data_type: double
        description: Its standard error in kilograms.
        config: {meta: {default: 0, min: 0}}
      - name: release_rate
        data_type: double
        description: The fraction of its catch that is released.
        config: {meta: {default: 0, min: 0, max: 0.999}}

  - name: subsistence_harvest
    description: Subsistence harvest in numbers.
    config:
      meta:
        key: [assessment, year, area]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The area.
        config: {meta: {default: total}}
      - name: fish
        data_type: double
        description: Fish of all species.
        config: {meta: {min: 0}}
      - name: share
        data_type: double
        description: The stock's fraction of them.
        config: {meta: {default: 1, min: 0, max: 1}}
      - name: mean_weight_kg
        data_type: double
        description: Mean round weight in kilograms.
        config: {meta: {above: 0, max: 1000, usual: [0.02, 200]}}

  - name: incidental_landings
    description: Landings in a fishery for another species, such as halibut, and its quota for years to project.
    config:
      meta:
        key: [assessment, year, area]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The area.
        config: {meta: {default: total}}
      - name: target_t
        data_type: double
        description: Round tonnes of the target species.
        config: {meta: {optional: true, min: 0}}
      - name: incidental_t
        data_type: double
        description: Round tonnes of this stock.
        config: {meta: {optional: true, min: 0}}
      - name: target_quota_t
        data_type: double
        description: The target's quota in round tonnes.
        config: {meta: {optional: true, min: 0}}

  - name: other_removals
    description: >-
      Removals that are not catch. They need no model, are reported beside the catch, and enter no fit, limit or status.
    config:
      meta:
        key: [assessment, year, area, activity, source, is_mixed_species]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The area.
        config: {meta: {default: total}}
      - name: activity
        data_type: varchar
        description: What took the fish.
        config: {meta: {values: [research, sport, subsistence, other]}}
      - name: source
        data_type: varchar
        description: The gear, survey or fishery.
        config: {meta: {default: all}}
      - name: removals_t
        data_type: double
        description: Round tonnes.
        config: {meta: {min: 0}}
      - name: is_mixed_species
        data_type: boolean
        description: Whether they were recorded together with another species.
        config: {meta: {default: false}}
      - name: overlaps_catch
        data_type: boolean
        description: Whether some may be in the catch already. They are then kept out of the sum.
        config: {meta: {default: false}}

models: &models
  - name: stg_removals__settings
    description: >-
      Recreational, subsistence and incidental removals in tonnes, and what they leave for a directed fishery.
    config:
      meta:
        needs: []
        reads: [recreational_harvest, recreational_species, subsistence_harvest, incidental_landings]
    columns:
      - name: charter_release_mortality
        data_type: double
        description: The fraction of charter releases that die.
        config: {meta: {default: 1, min: 0, max: 1, usual: [0.005, 2]}}
      - name: charter_release_mortality_se
        data_type: double
        description: Its standard error.
        config: {meta: {default: 0, min: 0}}
      - name: release_devices_year
        data_type: integer
        description: The year from which that fraction applies. Before it, the private one does.
        config: {meta: {default: 1800, min: 1800, max: 2200}}
      - name: private_release_mortality
        data_type: double
        description: The fraction of private releases that die.
        config: {meta: {default: 1, min: 0, max: 1, usual: [0.005, 2]}}
      - name: at_least_last_year
        data_type: boolean
        description: Whether a forecast is raised to the last known harvest, as a precaution.
        config: {meta: {default: false}}
      - name: count_as_catch
        data_type: boolean
        description: Whether recreational and subsistence removals join the catch table, as fleets of those names.
        config: {meta: {default: false}}
      - name: ratio_years
        data_type: integer
        description: Years before the quota's over which the incidental ratio is pooled.
        config: {meta: {default: 5, min: 1, max: 100}}
      - name: discard_allowance
        data_type: double
        description: The fraction added for unreported discards.
        config: {meta: {default: 0.1, min: 0, max: 5, usual: [0.005, 2]}}
      - name: directed_sector
        data_type: varchar
        description: The sector whose TAC the incidental catch comes out of. With no allocation, the whole TAC.
        config: {meta: {default: commercial}}
      - name: research_t
        data_type: double
        description: Research catch that also comes out of it, in tonnes.
        config: {meta: {default: 0, min: 0}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: removals, config: {meta: {seeds: *seeds, models: *models}}}]}]
