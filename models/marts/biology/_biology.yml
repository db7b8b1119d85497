models:
  - name: sample_sizes
    description: One row per gear, kind of sample, year and area, with the total of the areas.
    constraints:
      - {type: primary_key, columns: [assessment, gear, kind, year, area]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: kind
        data_type: varchar
        description: age or length.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: area
        data_type: varchar
        description: Where the fish were sampled, or total.
      - name: is_total
        data_type: boolean
        description: Whether the row holds all areas.
        constraints: [{type: not_null}]
      - name: fish
        data_type: integer
        description: Count of fish measured or aged.
        constraints: [{type: not_null}]
      - name: hauls
        data_type: integer
        description: Count of the hauls that they came from.
      - name: fish_collected
        data_type: integer
        description: Count of fish whose otoliths were collected.
      - name: fish_per_haul
        data_type: double
        description: Fish per haul.
      - name: share_of_total
        data_type: double
        description: The area's fraction of the year's fish.
