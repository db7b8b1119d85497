seeds: &seeds
  - name: habitat_sets
    description: One row per longline set from the logbooks.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: longitude
        data_type: double
        description: The start, in degrees east.
        config: {meta: {min: -180, max: 360}}
      - name: latitude
        data_type: double
        description: The start, in degrees north.
        config: {meta: {min: -90, max: 90}}
      - name: end_longitude
        data_type: double
        description: The end, in degrees east.
        config: {meta: {optional: true, min: -180, max: 360}}
      - name: end_latitude
        data_type: double
        description: The end, in degrees north.
        config: {meta: {optional: true, min: -90, max: 90}}
      - name: fish
        data_type: integer
        description: Count of fish caught.
        config: {meta: {min: 0}}
      - name: hooks
        data_type: integer
        description: Count of hooks.
        config: {meta: {min: 1}}

  - name: habitat_shapes
    description: One row per shape on the seafloor.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: kind
        data_type: varchar
        description: >-
          Mapped rock; the ground that sonar has covered; hard bottom on a chart, buffered like a set; or the area's
          edge.
        config: {meta: {values: [rock, mapped, chart, boundary]}}
      - name: wkt
        data_type: varchar
        description: The shape as well-known text, in longitude and latitude.

models: &models
  - name: stg_habitat_map__settings
    description: >-
      Habitat area from logbook sets and mapped rock, for areas with no habitat_km2. It needs the extra spatial.
    config:
      meta:
        needs: [areas]
        reads: [habitat_sets, habitat_shapes]
    columns:
      - name: least_fish_per_hook
        data_type: double
        description: The catch rate from which a set marks habitat.
        config: {meta: {default: 0.04, min: 0, usual: [0.001, 1]}}
      - name: point_buffer_m
        data_type: double
        description: Metres round a set with only a start.
        config: {meta: {default: 804.672, above: 0, usual: [20, 20000]}}
      - name: line_buffer_m
        data_type: double
        description: Metres round a set with both ends.
        config: {meta: {default: 500, above: 0, usual: [20, 20000]}}
      - name: least_segment_m
        data_type: double
        description: The least length of a segment of habitat, in metres.
        config: {meta: {default: 2300, min: 0, usual: [20, 50000]}}
      - name: most_gap_m
        data_type: double
        description: The widest gap within a segment, in metres.
        config: {meta: {default: 926, min: 0, usual: [20, 50000]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: habitat_map, config: {meta: {seeds: *seeds, models: *models}}}]}]
