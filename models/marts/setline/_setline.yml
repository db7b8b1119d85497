models:
  - name: setline_stations
    description: One row per setline station.
    constraints:
      - {type: primary_key, columns: [assessment, year, station]}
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
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: is_effective
        data_type: boolean
        description: Whether it counts in the index.
        constraints: [{type: not_null}]
      - name: computed_skates
        data_type: double
        description: Effective skates by the formula, as a count.
        constraints: [{type: not_null}]
      - name: effective_skates
        data_type: double
        description: "The count of effective skates used: the given one, or else the computed."
        constraints: [{type: not_null}]
      - name: fish
        data_type: double
        description: Count of fish, expanded from any subsample.
        constraints: [{type: not_null}]
      - name: fish_per_hook
        data_type: double
        description: Fish per effective hook.
        constraints: [{type: not_null}]

  - name: setline_indices
    description: One row per year, with its mean catch rate.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: n_stations
        data_type: integer
        description: Count of effective stations.
        constraints: [{type: not_null}]
      - name: fish_per_hook
        data_type: double
        description: Mean fish per effective hook.
        constraints: [{type: not_null}]
      - name: station_variance
        data_type: double
        description: The variance among stations, in that unit squared.
      - name: se
        data_type: double
        description: The error that the index carries, in fish per hook.
      - name: unit
        data_type: varchar
        description: >-
          The unit of the index and its error: fish_per_hook.
