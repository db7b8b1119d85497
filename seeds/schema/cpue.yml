seeds: &seeds
  - name: cpue_records
    description: One row per skate, set or trip of a longline survey or fishery.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The survey or fleet.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: catch
        data_type: double
        description: Fish or pounds caught, as the setting catch_unit says.
        config: {meta: {min: 0}}
      - name: hooks
        data_type: double
        description: Hooks fished.
        config: {meta: {above: 0}}
      - name: spacing_m
        data_type: double
        description: Metres between hooks. Empty means that the hooks are standard already.
        config: {meta: {optional: true, above: 0, max: 100}}
      - name: stat_area
        data_type: varchar
        description: Statistical area.
        config: {meta: {optional: true}}
      - name: station
        data_type: varchar
        description: Survey station.
        config: {meta: {optional: true}}
      - name: vessel
        data_type: varchar
        description: Vessel.
        config: {meta: {optional: true}}
      - name: hook_size
        data_type: varchar
        description: Hook size.
        config: {meta: {optional: true}}
      - name: day
        data_type: double
        description: Day of the year or of the survey.
        config: {meta: {optional: true}}
      - name: depth_m
        data_type: double
        description: Depth in metres.
        config: {meta: {optional: true, min: 0}}
      - name: sets
        data_type: double
        description: Count of sets in the trip.
        config: {meta: {optional: true, min: 0}}
      - name: soak_hours
        data_type: double
        description: Soak time in hours.
        config: {meta: {optional: true, min: 0}}
      - name: other_1
        data_type: varchar
        description: Any further covariate.
        config: {meta: {optional: true}}
      - name: other_2
        data_type: varchar
        description: Any further covariate.
        config: {meta: {optional: true}}

  - name: cpue_terms
    description: The terms of a cpue model, besides the year.
    config:
      meta:
        key: [assessment, model, term]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: A row for a model replaces the general one. Empty means every model.
        config: {meta: {optional: true}}
      - name: term
        data_type: varchar
        description: A column of cpue_records.
        config: {meta: {values: [stat_area, station, vessel, hook_size, day, depth_m, sets, soak_hours, other_1, other_2]}}
      - name: kind
        data_type: varchar
        description: How it enters.
        config: {meta: {values: [factor, random, linear, smooth]}}
      - name: basis_size
        data_type: integer
        description: A smooth's basis dimension, k.
        config: {meta: {default: 4, min: 3, max: 50}}
      - name: predict_at
        data_type: varchar
        description: The level or value at which the index is predicted. Empty means the commonest level, or the mean.
        config: {meta: {optional: true}}

models: &models
  - name: stg_cpue__settings
    description: >-
      Nominal and additive-model indices of catch per standard hook. The latter is also an index, under the model's
      name.
    config:
      meta:
        needs: [cpue_records]
        reads: [cpue_terms, fish_records]
    columns:
      - name: gear
        data_type: varchar
        description: The gear whose records are used. Needed where there are several.
        config: {meta: {optional: true}}
      - name: catch_unit
        data_type: varchar
        description: The unit of catch in cpue_records.
        config: {meta: {default: fish, values: [fish, lb]}}
      - name: weight_gear
        data_type: varchar
        description: >-
          The gear in fish_records whose yearly mean weight turns fish into pounds. It is averaged over fish, then
          stations, then areas.
        config: {meta: {optional: true}}
      - name: c_inf
        data_type: double
        description: The most that a hook can catch, relative to the standard.
        config: {meta: {default: 2.2, above: 0, usual: [1, 10]}}
      - name: k_per_m
        data_type: double
        description: How fast spacing brings it there.
        config: {meta: {default: 0.57, above: 0, usual: [0.05, 5]}}
      - name: gamma
        data_type: double
        description: The cost of a degree of freedom in cross-validation.
        config: {meta: {default: 1.4, min: 1, max: 10}}
      - name: link
        data_type: varchar
        description: Whether the terms add to the catch rate, or under log multiply it. log allows catches of zero.
        config: {meta: {default: identity, values: [identity, log]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: cpue, config: {meta: {seeds: *seeds, models: *models}}}]}]
