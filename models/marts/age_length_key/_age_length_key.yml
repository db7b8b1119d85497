models:
  - name: keyed_age_compositions
    description: One row per age of a gear's catch in a year, from its lengths and an age-length key.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, sex, year, age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: age
        data_type: integer
        description: Age in years; plus_age holds the older fish too.
      - name: fish
        data_type: double
        description: Fish caught. With no row in length_strata, fish measured.
        constraints: [{type: not_null}]
      - name: proportion
        data_type: double
        description: Their fraction of that sex's fish.
        constraints: [{type: not_null}]
      - name: mean_length_cm
        data_type: double
        description: Their mean length in centimetres.
        constraints: [{type: not_null}]
      - name: borrowed_fish
        data_type: double
        description: Those of them whose length had no aged fish, and took the nearest length's ages.
        constraints: [{type: not_null}]
      - name: n_aged
        data_type: integer
        description: Count of aged fish behind the whole composition.
        constraints: [{type: not_null}]
      - name: unsampled_share
        data_type: double
        description: The fraction of the year's fish that is in strata with no lengths, and took the others'.
        constraints: [{type: not_null}]

  - name: age_length_keys
    description: One row per age in each measured length bin of a key.
    constraints:
      - {type: primary_key, columns: [assessment, model, gear, year, key_area, sex, length_cm, age]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: gear
        data_type: varchar
        description: The fleet or survey.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: key_area
        data_type: varchar
        description: The area of the aged fish, or total for all.
      - name: sex
        data_type: varchar
        description: female, male or all.
      - name: length_cm
        data_type: double
        description: The bin's lower edge in centimetres.
      - name: age
        data_type: integer
        description: Age in years.
      - name: probability
        data_type: double
        description: The fraction of the bin's fish that are of this age.
        constraints: [{type: not_null}]
      - name: n_aged
        data_type: integer
        description: Count of aged fish behind the bin.
        constraints: [{type: not_null}]
      - name: borrowed_from_cm
        data_type: double
        description: Centimetres to the bins whose aged fish are used; 0 where it has its own.
        constraints: [{type: not_null}]
