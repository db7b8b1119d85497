seeds: &seeds
  - name: fish_records
    description: One row per sampled fish. Any measurement may be empty.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet, survey or sampling programme.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: Where it was caught.
        config: {meta: {default: total}}
      - name: stat_area
        data_type: varchar
        description: Statistical area.
        config: {meta: {optional: true}}
      - name: station
        data_type: varchar
        description: Survey station.
        config: {meta: {optional: true}}
      - name: sex
        data_type: varchar
        description: female, male, or all where it is not known.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
        config: {meta: {optional: true}}
      - name: length_cm
        data_type: double
        description: Length in centimetres.
        config: {meta: {optional: true, above: 0, max: 400}}
      - name: weight_kg
        data_type: double
        description: Round weight in kilograms.
        config: {meta: {optional: true, above: 0, max: 500}}
      - name: is_mature
        data_type: boolean
        description: Whether it is mature.
        config: {meta: {optional: true}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: samples, config: {meta: {seeds: *seeds}}}]}]
