models:
  - name: area_reference_rates
    description: One row per area, and one for their weighted mean. A model has no rows if any area's fit failed.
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
        description: Area, or total for the weighted mean.
      - name: is_total
        data_type: boolean
        description: Whether this is the mean.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: The area's fraction of the weights.
        constraints: [{type: not_null}]
      - name: f35
        data_type: double
        description: The F per year that leaves 35% of the unfished spawning biomass per recruit.
        constraints: [{type: not_null}]
      - name: f40
        data_type: double
        description: The F per year that leaves 40%.
        constraints: [{type: not_null}]
      - name: f45
        data_type: double
        description: The F per year that leaves 45%.
        constraints: [{type: not_null}]
