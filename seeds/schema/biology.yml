seeds: &seeds
  - name: biology_at_age
    description: Weight and maturity at age. Rows by sex make the model two-sex.
    config:
      meta:
        key: [assessment, sex, age, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
      - name: year
        data_type: integer
        description: Empty means every year that has no row of its own.
        config: {meta: {optional: true}}
      - name: weight_kg
        data_type: double
        description: Mean weight in the population, in kilograms. Only the youngest ages may have 0.
        config: {meta: {min: 0, max: 500}}
      - name: fishery_weight_kg
        data_type: double
        description: Mean weight in the catch, in kilograms. Empty means weight_kg.
        config: {meta: {optional: true, min: 0, max: 500}}
      - name: maturity
        data_type: double
        description: The fraction of females that are mature.
        config: {meta: {optional: true, min: 0, max: 1}}
      - name: natural_mortality
        data_type: double
        description: M per year at this age, for a projection or forecast with no setting natural_mortality.
        config: {meta: {optional: true, above: 0, max: 3, usual: [0.005, 3]}}

  - name: selectivity_at_age
    description: Selectivity that is given rather than estimated.
    config:
      meta:
        key: [assessment, gear, sex, age]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: age
        data_type: integer
        description: Age in years.
      - name: selectivity
        data_type: double
        description: Relative to full selection, which is 1.
        config: {meta: {min: 0, max: 5}}

  - name: compositions
    description: Age and length compositions. Each year's values are scaled to sum to 1, and a zero needs no row.
    config:
      meta:
        key: [assessment, gear, area, kind, sex, year, bin]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: area
        data_type: varchar
        description: Where the fish were sampled.
        config: {meta: {default: total}}
      - name: kind
        data_type: varchar
        description: What was measured.
        config: {meta: {values: [age, length]}}
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: bin
        data_type: double
        description: The age in years, or the lower edge of the length bin in centimetres.
        config: {meta: {min: 0, max: 500}}
      - name: value
        data_type: double
        description: The proportion or count in the bin.
        config: {meta: {min: 0}}

  - name: composition_samples
    description: >-
      The multinomial sample size of each composition, before any weight, and its bins where they are its own.
    config:
      meta:
        key: [assessment, gear, area, kind, sex, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: area
        data_type: varchar
        description: Where the fish were sampled.
        config: {meta: {default: total}}
      - name: kind
        data_type: varchar
        description: What was measured.
        config: {meta: {values: [age, length]}}
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sample_size
        data_type: double
        description: Hauls or fish.
        config: {meta: {min: 0}}
      - name: first_bin
        data_type: double
        description: The bin that also holds all younger or shorter fish. Empty means the model's first.
        config: {meta: {optional: true, min: 0, max: 500}}
      - name: last_bin
        data_type: double
        description: >-
          The plus group: the bin that also holds all older or longer fish. Empty means the model's last.
        config: {meta: {optional: true, min: 0, max: 500}}
      - name: bin_width
        data_type: double
        description: Years or centimetres in each bin, where that is more than in the model's.
        config: {meta: {optional: true, above: 0}}

  - name: sampling_effort
    description: >-
      How many fish were measured or aged, and from how many hauls. It is reported in marts.sample_sizes. A model takes
      its sample sizes from composition_samples.
    config:
      meta:
        key: [assessment, gear, area, kind, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: area
        data_type: varchar
        description: Where the fish were sampled. A row for total may stand beside the areas.
        config: {meta: {default: total}}
      - name: kind
        data_type: varchar
        description: What was measured.
        config: {meta: {values: [age, length]}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: fish
        data_type: integer
        description: Count of fish measured or aged.
        config: {meta: {min: 0}}
      - name: hauls
        data_type: integer
        description: Count of the hauls that they came from.
        config: {meta: {optional: true, min: 0}}
      - name: fish_collected
        data_type: integer
        description: Count of fish whose otoliths were collected, whether or not they were read.
        config: {meta: {optional: true, min: 0}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: biology, config: {meta: {seeds: *seeds}}}]}]
