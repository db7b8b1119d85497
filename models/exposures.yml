exposures:
  - name: report
    label: HTML report
    type: dashboard
    description: The pages of `groundfish report`. They also draw on each method's own marts.
    owner: {name: groundfish}
    depends_on:
      - ref('groundfish', 'dim_assessments')
      - ref('groundfish', 'harvest_specs')
      - ref('groundfish', 'stock_status')
      - ref('groundfish', 'time_series')
      - ref('groundfish', 'index_fits')
      - ref('groundfish', 'catch_by_year')
      - ref('groundfish', 'reproduction')
      - ref('groundfish', 'reproduction_summary')
      - ref('groundfish', 'warnings')

  - name: review_of_changes
    label: Review of changes
    type: application
    description: What `groundfish diff` compares between two builds.
    owner: {name: groundfish}
    depends_on:
      - ref('groundfish', 'harvest_specs')
      - ref('groundfish', 'stock_status')

  - name: stockplotr
    label: stockplotr export
    type: application
    description: The long table of `groundfish export --format stockplotr`.
    owner: {name: groundfish}
    depends_on:
      - ref('groundfish', 'time_series')
      - ref('groundfish', 'index_fits')
      - ref('groundfish', 'catch_detail')
