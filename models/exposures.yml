exposures:
  - name: report
    label: HTML report
    type: dashboard
    description: The pages of `groundfish report`. They also draw on each method's own marts.
    owner: {name: groundfish}
    depends_on:
      - ref('dim_assessments')
      - ref('harvest_specs')
      - ref('stock_status')
      - ref('time_series')
      - ref('index_fits')
      - ref('catch_by_year')
      - ref('reproduction')
      - ref('reproduction_summary')
      - ref('warnings')

  - name: review_of_changes
    label: Review of changes
    type: application
    description: What `groundfish diff` compares between two builds.
    owner: {name: groundfish}
    depends_on:
      - ref('harvest_specs')
      - ref('stock_status')

  - name: stockplotr
    label: stockplotr export
    type: application
    description: The long table of `groundfish export --format stockplotr`.
    owner: {name: groundfish}
    depends_on:
      - ref('time_series')
      - ref('index_fits')
      - ref('catch_detail')
