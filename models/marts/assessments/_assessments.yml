models:
  - name: dim_assessments
    description: One row per assessment.
    config:
      alias: assessments  # the seed has the name assessments
    constraints:
      - {type: primary_key, columns: [assessment]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: stock
        data_type: varchar
        description: The stock's name.
        constraints: [{type: not_null}]
      - name: region
        data_type: varchar
        description: Where the stock lives.
      - name: year
        data_type: integer
        description: The assessment's last year of data.
        constraints: [{type: not_null}]
      - name: provenance
        data_type: varchar
        description: published (typed from a report), simulated or user.
        constraints: [{type: not_null}]
      - name: citation
        data_type: varchar
        description: The source of the data.
      - name: methods
        data_type: varchar
        description: The methods that its models use.

  - name: assumptions
    description: One row per input that an assessment's source does not give.
    constraints:
      - {type: primary_key, columns: [assessment, input]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: input
        data_type: varchar
        description: The input.
      - name: assumed
        data_type: varchar
        description: The value or rule used.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Where it comes from, and how much it matters.
        constraints: [{type: not_null}]

  - name: functions
    description: One row per argument of a SQL function.
    constraints:
      - {type: primary_key, columns: [function, position]}
    columns:
      - name: function
        data_type: varchar
        description: The function's name.
      - name: description
        data_type: varchar
        description: What the function does.
        constraints: [{type: not_null}]
      - name: returns
        data_type: varchar
        description: The SQL type of its result.
        constraints: [{type: not_null}]
      - name: position
        data_type: integer
        description: The argument's place, from 1.
      - name: argument
        data_type: varchar
        description: The argument's name.
        constraints: [{type: not_null}]
      - name: argument_type
        data_type: varchar
        description: The argument's SQL type.
        constraints: [{type: not_null}]
      - name: is_optional
        data_type: boolean
        description: Whether the argument may be left out or NULL.
        constraints: [{type: not_null}]
      - name: argument_description
        data_type: varchar
        description: What the argument holds.
        constraints: [{type: not_null}]
      - name: argument_default
        data_type: varchar
        description: What the argument is when left out, as SQL.
      - name: argument_fields
        data_type: varchar
        description: For a struct, one line per field, nested ones too, with its type, range, default and meaning.
      - name: result_fields
        data_type: varchar
        description: For a function that returns a struct, one line per field, with its type and meaning.

  - name: reproduction
    description: One row per printed figure, beside the computed one.
    constraints:
      - {type: unique, columns: [assessment, source, quantity, area, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: Where the figure is printed.
        constraints: [{type: not_null}]
      - name: quantity
        data_type: varchar
        description: What it is.
        constraints: [{type: not_null}]
      - name: area
        config: {meta: {references: null}}
        data_type: varchar
        description: Area, component, sector or scenario; total for the whole stock.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year, where the figure has one.
      - name: computed_by
        data_type: varchar
        description: The model or harvest option that gives the computed figure.
        constraints: [{type: not_null}]
      - name: published
        data_type: double
        description: The printed figure, in the quantity's unit.
        constraints: [{type: not_null}]
      - name: computed
        data_type: double
        description: The computed figure, in the same unit.
      - name: relative_error
        data_type: double
        description: Computed over published, less 1, as a fraction. Empty where the printed figure is 0.
      - name: tolerance
        data_type: double
        description: >-
          The relative error up to which the two match, as a fraction. It is 0.01, or half a unit of the last printed
          digit where that is more. Empty where the printed figure is 0.
      - name: status
        data_type: varchar
        description: >-
          matches where the agreement is exact or within_1_percent; else erratum where the computed figure agrees that
          well with corrected_value; else differs.
        constraints: [{type: not_null}]
      - name: note
        data_type: varchar
        description: Why the figures differ. Empty where they agree exactly.
      - name: agreement
        data_type: varchar
        description: >-
          exact (within half a unit of the last printed digit), within_1_percent, within_5_percent, differs or
          not_computed.
        constraints: [{type: not_null}]
      - name: is_independent
        data_type: boolean
        description: >-
          False where the figure is an input passed through, or rests on a reading chosen because it matches.
        constraints: [{type: not_null}]
      - name: dependence
        data_type: varchar
        description: Which of those it is, as input or chosen_reading, or else none.
        constraints: [{type: not_null}]
      - name: printed_to
        data_type: double
        description: The unit of the last printed digit, in the figure's unit.
        constraints: [{type: not_null}]
      - name: corrected_value
        data_type: double
        description: For a misprint, the figure that should have been printed.
      - name: arithmetic
        data_type: varchar
        description: The calculation that gives it.
      - name: is_total
        data_type: boolean
        description: Whether the row is for the whole stock. Filter on it before you sum over areas.
      - name: unit
        data_type: varchar
        description: The quantity's unit. Such as t, fish or per_year; log for a logarithm, and none for a ratio.

  - name: reproduction_summary
    description: One row per report, with counts of its rows in reproduction. The five grades sum to n_figures.
    constraints:
      - {type: primary_key, columns: [assessment]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: citation
        data_type: varchar
        description: The report.
      - name: n_figures
        data_type: integer
        description: Count of printed figures that are compared.
        constraints: [{type: not_null}]
      - name: n_exact
        data_type: integer
        description: Count of those within half a unit of the last printed digit.
        constraints: [{type: not_null}]
      - name: n_within_1_percent
        data_type: integer
        description: Count of the others within 1%.
        constraints: [{type: not_null}]
      - name: n_within_5_percent
        data_type: integer
        description: Count of the others within 5%.
        constraints: [{type: not_null}]
      - name: n_differs
        data_type: integer
        description: Count of those further off.
        constraints: [{type: not_null}]
      - name: n_not_computed
        data_type: integer
        description: Count of those that the build does not compute.
        constraints: [{type: not_null}]
      - name: n_matches
        data_type: integer
        description: Count of those in the first two grades.
        constraints: [{type: not_null}]
      - name: n_errata
        data_type: integer
        description: Count of the misprints whose correction the computed figure agrees with.
        constraints: [{type: not_null}]
      - name: n_independent
        data_type: integer
        description: Count of the figures that are independent tests.
        constraints: [{type: not_null}]
      - name: n_independent_matches
        data_type: integer
        description: Count of the independent ones that match.
        constraints: [{type: not_null}]

  - name: build_status
    description: One row per assessment that was given, built or not. Only `build --keep-going` leaves any out.
    constraints:
      - {type: primary_key, columns: [assessment]}
    columns:
      - name: assessment
        config: {meta: {references: null}}
        data_type: varchar
        description: The assessment's key.
      - name: is_built
        data_type: boolean
        description: False where an input fault or a failed fit left it with no results.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why it was left out.

  - name: input_use
    config: {meta: {grain: "assessment, input_table, model"}}
    description: >-
      One row per input table and model that can read it, and one with no model for all readers together, which include
      the catch limits and the catch marts.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: input_table
        data_type: varchar
        description: The input table.
      - name: model
        data_type: varchar
        description: The model. Empty for all readers together.
      - name: rows_given
        data_type: integer
        description: Count of the assessment's rows in the table.
      - name: rows_read
        data_type: integer
        description: Count of those read.
      - name: rows_left_out
        data_type: integer
        description: Count of the others.
      - name: reason
        data_type: varchar
        description: Why they are left out, with the count for each reason.
