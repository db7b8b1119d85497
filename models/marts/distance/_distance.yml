models:
  - name: line_transect_density
    description: One row per survey, with its density under its chosen detection function.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: n_transects
        data_type: integer
        description: Count of transects.
        constraints: [{type: not_null}]
      - name: length_m
        data_type: double
        description: Their length in metres.
        constraints: [{type: not_null}]
      - name: n_fish
        data_type: integer
        description: Count of fish used.
        constraints: [{type: not_null}]
      - name: n_filtered
        data_type: integer
        description: Count of fish left out by stage, length or is_used.
        constraints: [{type: not_null}]
      - name: n_truncated
        data_type: integer
        description: Count of fish beyond the width.
        constraints: [{type: not_null}]
      - name: width_m
        data_type: double
        description: The strip's half-width in metres.
      - name: candidate
        data_type: varchar
        description: The detection function with the lowest AIC; none where there were no fish or no fit.
        constraints: [{type: not_null}]
      - name: p
        data_type: double
        description: The chance of seeing a fish in the strip, as a fraction.
      - name: density_per_km2
        data_type: double
        description: Fish per square kilometre.
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: lower
        data_type: double
        description: Lower 95% limit in fish per square kilometre.
      - name: upper
        data_type: double
        description: Upper 95% limit in fish per square kilometre.
      - name: unit
        data_type: varchar
        description: >-
          The unit of the density and its limits: fish_per_km2.

  - name: detection_candidates
    description: One row per detection function that was tried.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year, candidate]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: candidate
        data_type: varchar
        description: Its key, adjustments and covariate.
      - name: is_chosen
        data_type: boolean
        description: Whether it has the lowest AIC.
        constraints: [{type: not_null}]
      - name: converged
        data_type: boolean
        description: Whether its fit passed.
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: Why not.
        constraints: [{type: not_null}]
      - name: n_parameters
        data_type: integer
        description: Count of parameters.
        constraints: [{type: not_null}]
      - name: aic
        data_type: double
        description: AIC, for distances in metres.
      - name: delta_aic
        data_type: double
        description: AIC less the survey's lowest; no unit.
      - name: p
        data_type: double
        description: The chance of seeing a fish in the strip, as a fraction.
      - name: cv_p
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: density_per_km2
        data_type: double
        description: Fish per square kilometre.
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: chi_square
        data_type: double
        description: Chi-square over the bins; no unit.
      - name: chi_df
        data_type: integer
        description: Its degrees of freedom, a count.
      - name: chi_p_value
        data_type: double
        description: Its p-value, as a fraction.

  - name: detection_curves
    description: One row per point on a chosen detection function.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year, distance_m]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: distance_m
        data_type: double
        description: Distance in metres.
      - name: detection
        data_type: double
        description: The chance of detection, as a fraction.
        constraints: [{type: not_null}]

  - name: detection_bins
    description: One row per bin of distances, with the fish seen and expected.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year, from_m]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: from_m
        data_type: double
        description: The bin's start in metres.
      - name: to_m
        data_type: double
        description: Its end in metres.
        constraints: [{type: not_null}]
      - name: observed
        data_type: integer
        description: Count of fish seen.
        constraints: [{type: not_null}]
      - name: expected
        data_type: double
        description: Count expected under the chosen function.
        constraints: [{type: not_null}]
      - name: unit
        data_type: varchar
        description: >-
          The unit of the counts: fish.

  - name: transect_lengths
    description: One row per transect, with its length, and where it came from.
    constraints:
      - {type: primary_key, columns: [assessment, model, area, year, transect]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: transect
        data_type: varchar
        description: The transect.
      - name: length_m
        data_type: double
        description: The length used, in metres.
        constraints: [{type: not_null}]
      - name: source
        data_type: varchar
        description: given or track.
        constraints: [{type: not_null}]
      - name: track_m
        data_type: double
        description: The whole track's length in metres, usable or not.
      - name: n_dropped_fixes
        data_type: integer
        description: Count of positions dropped for speed.

  - name: stereo_lengths
    config: {meta: {grain: "one measured fish"}}
    description: One row per measured fish with the precision of its length.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
        constraints: [{type: not_null}]
      - name: area
        data_type: varchar
        description: Area, or total for the whole stock.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year.
        constraints: [{type: not_null}]
      - name: transect
        data_type: varchar
        description: The transect.
        constraints: [{type: not_null}]
      - name: length_mm
        data_type: double
        description: Length in millimetres.
        constraints: [{type: not_null}]
      - name: angle_deg
        data_type: double
        description: Its angle to the cameras' base, in degrees.
        constraints: [{type: not_null}]
      - name: sd_mm
        data_type: double
        description: The length's standard deviation in millimetres.
        constraints: [{type: not_null}]
