seeds: &seeds
  - name: setline_sets
    description: One row per station of the halibut commission's setline survey.
    config:
      meta:
        key: [assessment, year, station]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: station
        data_type: varchar
        description: The station.
      - name: area
        data_type: varchar
        description: Its area.
        config: {meta: {default: total}}
      - name: is_effective
        data_type: boolean
        description: Whether the set counts.
        config: {meta: {default: true}}
      - name: skates
        data_type: double
        description: Skates hauled.
        config: {meta: {above: 0}}
      - name: spacing_ft
        data_type: double
        description: Feet between hooks.
        config: {meta: {above: 0, max: 100}}
      - name: hooks_per_skate
        data_type: double
        description: Hooks on a skate.
        config: {meta: {above: 0}}
      - name: hook_factor
        data_type: double
        description: The hook's power relative to a circle hook.
        config: {meta: {default: 1, above: 0}}
      - name: effective_skates
        data_type: double
        description: The commission's own figure, which replaces the computed one.
        config: {meta: {optional: true, above: 0}}
      - name: fish
        data_type: integer
        description: Count of fish on the hooks observed.
        config: {meta: {min: 0}}
      - name: hooks_retrieved
        data_type: integer
        description: For a subsampled set, the count of hooks retrieved.
        config: {meta: {optional: true, min: 1}}
      - name: hooks_observed
        data_type: integer
        description: For a subsampled set, the count of hooks observed.
        config: {meta: {optional: true, min: 1}}

models: &models
  - name: stg_setline__settings
    description: >-
      Mean fish per effective hook over a setline survey's stations. It is also an index, under the model's name.
    config:
      meta:
        needs: [setline_sets]
        reads: []
    columns:
      - name: by_area
        data_type: boolean
        description: Whether each area has an index of its own.
        config: {meta: {default: false}}
      - name: error_basis
        data_type: varchar
        description: >-
          Whether the index's error is that of the mean, or the spread among stations as in the yelloweye report.
        config: {meta: {default: mean, values: [mean, stations]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: setline, config: {meta: {seeds: *seeds, models: *models}}}]}]
