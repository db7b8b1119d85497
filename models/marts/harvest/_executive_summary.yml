models:
  - name: executive_summary
    description: >-
      The opening table of a SAFE chapter, in long form: one row per quantity, period and year. A quantity that the tier
      does not use has no rows.
    constraints:
      - {type: primary_key, columns: [assessment, quantity, period, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: section
        data_type: varchar
        description: specification or status.
      - name: line
        data_type: integer
        description: The quantity's place in the table, from the top.
      - name: quantity
        data_type: varchar
        description: Its name, such as abc or is_overfished.
      - name: label
        data_type: varchar
        description: Its heading in the table.
      - name: period
        data_type: varchar
        description: >-
          last_year for what last year's assessment found, from past_limits or a previous database, or this_year.
      - name: year
        data_type: integer
        description: The year to which the figure applies.
      - name: value
        data_type: double
        description: The figure, in the unit; 1 or 0 for a status. Empty where it is not known.
      - name: text
        data_type: varchar
        description: The tier, or Yes or No for a status.
      - name: unit
        data_type: varchar
        description: t or per_year.
