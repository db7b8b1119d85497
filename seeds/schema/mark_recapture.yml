seeds: &seeds
  - name: tag_releases
    description: One row per year of marking, for all fish or for each sex.
    config:
      meta:
        key: [assessment, year, sex]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: released
        data_type: integer
        description: Count of marks released.
        config: {meta: {min: 1}}
      - name: removed_early
        data_type: integer
        description: Count of marks removed before the first period.
        config: {meta: {default: 0, min: 0}}
      - name: marking_date
        data_type: date
        description: The middle date of marking, needed where recoveries have dates.
        config: {meta: {optional: true}}
      - name: days_to_opening
        data_type: double
        description: Days from marking to the day for which abundance is estimated.
        config: {meta: {default: 0, min: 0, max: 366}}

  - name: tag_recoveries
    description: One row per day or period in which fish were examined for marks.
    config:
      meta:
        key: [assessment, year, sex, day, date]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: sex
        data_type: varchar
        description: female, male or all, as in tag_releases.
        config: {meta: {default: all}}
      - name: day
        data_type: double
        description: Days since marking. Give this or date.
        config: {meta: {optional: true, min: 0, max: 1000}}
      - name: date
        data_type: date
        description: The period's date.
        config: {meta: {optional: true}}
      - name: examined
        data_type: integer
        description: Count of fish examined.
        config: {meta: {min: 0}}
      - name: recaptured
        data_type: integer
        description: Count of marks found.
        config: {meta: {min: 0}}
      - name: other_removed
        data_type: integer
        description: Count of marks removed in other ways.
        config: {meta: {default: 0, min: 0}}
      - name: catch
        data_type: integer
        description: Count of fish caught. Empty means those examined.
        config: {meta: {optional: true, min: 0}}

  - name: tag_lengths
    description: >-
      Lengths of the marked fish. With selectivity_at_length, they scale the marks to those the gear can catch.
    config:
      meta:
        key: [assessment, year, sex, length_cm]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: The year sampled. A marking year with no rows takes all years' rows together.
        config: {meta: {optional: true}}
      - name: sex
        data_type: varchar
        description: female, male or all.
        config: {meta: {default: all}}
      - name: length_cm
        data_type: double
        description: Length in centimetres.
        config: {meta: {above: 0, max: 400}}
      - name: fish
        data_type: integer
        description: Count of fish.
        config: {meta: {min: 0}}

  - name: selectivity_at_length
    description: Selectivity of the recovery gear. The first and last bins are open.
    config:
      meta:
        key: [assessment, sex, length_cm]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: sex
        data_type: varchar
        description: female, male or all, as in tag_lengths.
        config: {meta: {default: all}}
      - name: length_cm
        data_type: double
        description: The bin's lower edge in centimetres.
        config: {meta: {min: 0, max: 400}}
      - name: selectivity
        data_type: double
        description: As a fraction of full selection.
        config: {meta: {min: 0, max: 1}}

models: &models
  - name: stg_mark_recapture__settings
    description: Abundance from marked fish, for each year. The estimates are also an index, under the model's name.
    config:
      meta:
        needs: [tag_releases, tag_recoveries]
        reads: [tag_lengths, selectivity_at_length]
    columns:
      - name: natural_mortality
        data_type: double
        description: M per year.
        config: {meta: {default: 0, min: 0, max: 3, usual: [0.005, 1.5]}}
      - name: form
        data_type: varchar
        description: >-
          removals takes the catch out of the population between periods. printed, the memorandum's form, does not.
        config: {meta: {default: removals, values: [removals, printed]}}
      - name: accuracy
        data_type: double
        description: With this, periods are pooled until each could reach that relative error (Robson and Regier).
        config: {meta: {optional: true, above: 0, max: 0.99}}
      - name: confidence
        data_type: double
        description: The chance of reaching it.
        config: {meta: {default: 0.95, above: 0, max: 0.999, read_if: "accuracy is not null"}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: mark_recapture, config: {meta: {seeds: *seeds, models: *models}}}]}]
