models:
  - name: dim_models
    description: One row per model.
    config: {alias: models}
    constraints:
      - {type: primary_key, columns: [assessment, model]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's key within the assessment.
      - name: model_name
        data_type: varchar
        description: Its name in words.
      - name: method
        data_type: varchar
        description: The method that it uses.
      - name: method_name
        data_type: varchar
        description: That method in words.
      - name: sets_limit
        data_type: boolean
        description: Whether a recommended component takes its biomass or limit from this model.
      - name: is_behind_limit
        data_type: boolean
        description: Whether a recommended limit or its apportionment rests on it, directly or through other models.

  - name: dim_areas
    description: One row per area, management area or region, and one for the whole stock.
    config: {alias: areas}
    constraints:
      - {type: primary_key, columns: [assessment, area]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: The area's key within the assessment.
      - name: area_name
        data_type: varchar
        description: Its name in words.
      - name: is_total
        data_type: boolean
        description: Whether it is the whole stock.
      - name: management_area
        data_type: varchar
        description: The management area that holds it.
      - name: region
        data_type: varchar
        description: The region that holds it.
      - name: habitat_km2
        data_type: double
        description: Its habitat in square kilometres, where that is given.

  - name: dim_scenarios
    description: One row per harvest scenario of the projections.
    config: {alias: scenarios}
    constraints:
      - {type: primary_key, columns: [scenario]}
    columns:
      - name: scenario
        data_type: integer
        description: The scenario's number.
      - name: scenario_name
        data_type: varchar
        description: Its name in words.
      - name: description
        data_type: varchar
        description: How it fishes.

  - name: relationships
    description: One row per join from a mart to a dimension.
    constraints:
      - {type: primary_key, columns: [mart, dimension]}
    columns:
      - name: mart
        data_type: varchar
        description: The mart that refers.
      - name: key_columns
        data_type: varchar
        description: The columns of the join, which have the same names on both sides.
      - name: dimension
        data_type: varchar
        description: assessments, models, areas or scenarios.

  - name: catalogue
    description: One row per other mart. A mart is empty if no assessment uses its method.
    constraints:
      - {type: primary_key, columns: [mart]}
    columns:
      - name: mart
        data_type: varchar
        description: The mart's name.
      - name: subject
        data_type: varchar
        description: Its method or topic.
      - name: grain
        data_type: varchar
        description: The columns that tell its rows apart, or what a row stands for.
      - name: description
        data_type: varchar
        description: What it holds.
      - name: n_rows
        data_type: integer
        description: Count of its rows, for all assessments.
