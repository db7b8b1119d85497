models: &models
  - name: stg_random_walk__settings
    description: Random-walk smoothing of a survey with one or many strata.
    config:
      meta:
        needs: []
        reads: [survey_indices]
    columns:
      - name: survey
        data_type: varchar
        description: The survey to smooth. Needed where the assessment has several.
        config: {meta: {optional: true}}
      - name: first_year
        data_type: integer
        description: The first year. Empty means that of the first survey.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year. Empty means the assessment's, or the last survey's if that is later.
        config: {meta: {optional: true}}
      - name: process_error
        data_type: varchar
        description: A sigma for each process_group in areas, or one for all strata.
        config: {meta: {default: by_group, values: [by_group, shared]}}
      - name: zeros
        data_type: varchar
        description: What to do with a survey estimate of zero.
        config: {meta: {default: refuse, values: [refuse, missing, constant, tweedie]}}
      - name: zero_value
        data_type: double
        description: What stands in for a zero under the rule constant, in tonnes or the survey's unit.
        config: {meta: {default: 0.01, above: 0, read_if: "zeros = 'constant'"}}
      - name: zero_cv
        data_type: double
        description: The CV of a zero under the rules constant and tweedie.
        config: {meta: {default: 1.5, above: 0, max: 5, read_if: "zeros in ('constant', 'tweedie')"}}
      - name: extra_cv
        data_type: boolean
        description: Whether to estimate a CV beyond the survey's own.
        config: {meta: {default: false}}
      - name: second_survey
        data_type: varchar
        description: A relative index that also informs the trend, scaled by a catchability q.
        config: {meta: {optional: true}}
      - name: second_extra_cv
        data_type: boolean
        description: Whether to estimate an extra CV for the second index.
        config: {meta: {default: false}}
      - name: extra_cv_form
        data_type: varchar
        description: >-
          How an extra CV joins a survey's own. It is added, or its square is added to the square (quadrature).
        config: {meta: {default: added, values: [added, quadrature], read_if: "extra_cv or second_extra_cv"}}
      - name: catchability
        data_type: varchar
        description: A q for each catchability_group in areas, or one for all areas of the second index.
        config: {meta: {default: by_group, values: [by_group, shared], read_if: "second_survey is not null"}}
      - name: second_weight
        data_type: double
        description: What the second index's log likelihood is multiplied by.
        config: {meta: {default: 1, above: 0, read_if: "second_survey is not null", usual: [0.01, 10]}}
      - name: apportion_by
        data_type: varchar
        description: >-
          An area's share of the ABC is its share of biomass, or the mean of that and its share of the predicted
          second index.
        config: {meta: {default: biomass, values: [biomass, both_surveys]}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: random_walk, config: {meta: {models: *models}}}]}]
