seeds: &seeds
  - name: length_frequencies
    description: Fish measured at each length, to be turned into ages.
    config:
      meta:
        key: [assessment, gear, year, area, season, sex, length_cm]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey, as in fish_records.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The stratum's area.
        config: {meta: {default: total}}
      - name: season
        data_type: varchar
        description: The stratum's part of the year, or any other name that splits an area.
        config: {meta: {default: all}}
      - name: sex
        data_type: varchar
        description: female, male, or all where it is not known.
        config: {meta: {default: all}}
      - name: length_cm
        data_type: double
        description: Length in centimetres, or the lower edge of its bin.
        config: {meta: {above: 0, max: 400}}
      - name: fish
        data_type: double
        description: Count of fish.
        config: {meta: {min: 0}}

  - name: length_strata
    description: >-
      The catch that each stratum's lengths stand for; for a survey, its abundance or biomass. A year with one stratum
      needs no row.
    config:
      meta:
        key: [assessment, gear, year, area, season]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey, as in fish_records.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: The stratum's area.
        config: {meta: {default: total}}
      - name: season
        data_type: varchar
        description: The stratum's part of the year, or any other name that splits an area.
        config: {meta: {default: all}}
      - name: catch_fish
        data_type: double
        description: The catch in fish. Give this or catch_t.
        config: {meta: {optional: true, min: 0}}
      - name: catch_t
        data_type: double
        description: The catch in tonnes.
        config: {meta: {optional: true, min: 0}}
      - name: mean_weight_kg
        data_type: double
        description: >-
          Mean round weight in kilograms, for catch_t. Empty means that of its lengths, by weight_a and weight_b.
        config: {meta: {optional: true, above: 0, max: 1000, usual: [0.02, 200]}}

models: &models
  - name: stg_age_length_key__settings
    description: >-
      Age compositions from lengths, weighted by each stratum's catch, through each gear and year's aged fish.
    config:
      meta:
        needs: [length_frequencies, fish_records]
        reads: [length_strata]
    columns:
      - name: area
        data_type: varchar
        description: The one area whose lengths are used, or total for all.
        config: {meta: {default: total}}
      - name: length_bin_cm
        data_type: double
        description: The width of the key's length bins, in centimetres. It must be no less than that of the data.
        config: {meta: {default: 1, above: 0, max: 100}}
      - name: bin_origin_cm
        data_type: double
        description: The lower edge of any one bin, in centimetres.
        config: {meta: {default: 0, min: 0, max: 400}}
      - name: key_by_area
        data_type: boolean
        description: Whether each area has its own key. Otherwise the aged fish of all areas make one.
        config: {meta: {default: false}}
      - name: key_by_sex
        data_type: boolean
        description: Whether each sex has its own key and composition.
        config: {meta: {default: false}}
      - name: plus_age
        data_type: integer
        description: The age that also holds all older fish. Empty means none.
        config: {meta: {optional: true, min: 1, max: 250}}
      - name: weight_a
        data_type: double
        description: The a of kilograms = a centimetres^b, which turns a catch in tonnes into fish.
        config: {meta: {optional: true, above: 0, usual: [0.0000001, 0.001]}}
      - name: weight_b
        data_type: double
        description: Its b.
        config: {meta: {default: 3, min: 2, max: 4}}
      - name: use_compositions
        data_type: boolean
        description: >-
          Whether other models fit these compositions, in years for which compositions has no ages of that gear.
        config: {meta: {default: false}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: age_length_key, config: {meta: {seeds: *seeds, models: *models}}}]}]
