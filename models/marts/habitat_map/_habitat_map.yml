models:
  - name: habitat_areas
    description: One row per area, with its habitat, from its sets and shapes.
    constraints:
      - {type: primary_key, columns: [assessment, model, area]}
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
      - name: habitat_km2
        data_type: double
        description: Habitat in square kilometres.
        constraints: [{type: not_null}]
      - name: rock_km2
        data_type: double
        description: The part that is mapped rock, in square kilometres.
        constraints: [{type: not_null}]
      - name: inferred_km2
        data_type: double
        description: The part inferred from sets and charts, in square kilometres.
        constraints: [{type: not_null}]
      - name: n_sets_used
        data_type: integer
        description: Count of sets that reached the catch rate.
        constraints: [{type: not_null}]
      - name: n_segments
        data_type: integer
        description: Count of segments kept.
        constraints: [{type: not_null}]
      - name: n_segments_too_short
        data_type: integer
        description: Count of segments left out.
        constraints: [{type: not_null}]
