seeds: &seeds
  - name: transects
    description: One row per line transect, whether or not it had fish.
    config:
      meta:
        key: [assessment, area, year, transect]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: The area surveyed.
        config: {meta: {default: total}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: transect
        data_type: varchar
        description: The transect's label.
      - name: length_m
        data_type: double
        description: Its usable length in metres. Empty means that of its track.
        config: {meta: {optional: true, above: 0}}

  - name: detections
    description: One row per fish seen from a transect.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: The area surveyed.
        config: {meta: {default: total}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: transect
        data_type: varchar
        description: The transect's label.
      - name: distance_m
        data_type: double
        description: Perpendicular distance from the line in metres, without a sign.
        config: {meta: {min: 0}}
      - name: stage
        data_type: varchar
        description: Life stage, such as adult.
        config: {meta: {optional: true}}
      - name: length_mm
        data_type: double
        description: Length in millimetres.
        config: {meta: {optional: true, above: 0}}
      - name: angle_deg
        data_type: double
        description: How far the fish was turned from the cameras' base when measured, in degrees.
        config: {meta: {optional: true, min: 0, max: 90}}
      - name: is_used
        data_type: boolean
        description: False leaves the fish out.
        config: {meta: {default: true}}
      - name: depth_m
        data_type: double
        description: Depth in metres, which a detection function may take as a covariate.
        config: {meta: {optional: true}}
      - name: covariate
        data_type: double
        description: Any other number that may bear on detection, such as visibility.
        config: {meta: {optional: true}}

  - name: tracks
    description: One row per position of the survey vehicle.
    config:
      meta:
        key: [assessment, area, year, transect, second]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: area
        data_type: varchar
        description: The area surveyed.
        config: {meta: {default: total}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: transect
        data_type: varchar
        description: The transect's label.
      - name: second
        data_type: double
        description: Time in seconds from any start.
        config: {meta: {min: 0}}
      - name: x
        data_type: double
        description: Easting in metres, or longitude in degrees.
      - name: y
        data_type: double
        description: Northing in metres, or latitude in degrees.
      - name: is_usable
        data_type: boolean
        description: Whether the video is usable from here to the next position.
        config: {meta: {default: true}}

  - name: detection_functions
    description: The candidates from which AIC chooses. With none, six standard ones are tried.
    config:
      meta:
        key: [assessment, model, key, adjustment, orders, by_stage, covariates]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: Empty means every model.
        config: {meta: {optional: true}}
      - name: key
        data_type: varchar
        description: The key function.
        config: {meta: {values: [half_normal, hazard_rate, uniform]}}
      - name: adjustment
        data_type: varchar
        description: The series that adjusts it.
        config: {meta: {optional: true, values: [cosine, polynomial, hermite]}}
      - name: orders
        data_type: varchar
        description: The series' orders, parted by spaces, such as 2 4.
        config: {meta: {optional: true}}
      - name: by_stage
        data_type: boolean
        description: Whether the key's scale differs between stages.
        config: {meta: {default: false}}
      - name: covariates
        data_type: varchar
        description: >-
          The columns of detections on which the key's scale depends, parted by spaces. They may be depth_m, length_mm
          and covariate.
        config: {meta: {optional: true}}

models: &models
  - name: stg_distance__settings
    description: Density from line transects, for each area and year. The estimates are also a survey.
    config:
      meta:
        needs: [transects]
        reads: [detections, tracks, detection_functions]
    columns:
      - name: survey
        data_type: varchar
        description: >-
          The survey's name, which may be shared with other models and with survey_indices. Empty means the model's.
        config: {meta: {optional: true}}
      - name: area
        data_type: varchar
        description: The one area to use. Empty means all.
        config: {meta: {optional: true, references: null}}
      - name: first_year
        data_type: integer
        description: The first year to use.
        config: {meta: {optional: true}}
      - name: last_year
        data_type: integer
        description: The last year to use.
        config: {meta: {optional: true}}
      - name: stages
        data_type: varchar
        description: The stages that count, parted by spaces. Empty means all.
        config: {meta: {optional: true}}
      - name: least_length_mm
        data_type: double
        description: Fish measured below this are left out. Unmeasured fish stay.
        config: {meta: {default: 0, min: 0, usual: [10, 2000]}}
      - name: sides
        data_type: integer
        description: The sides of the line that were counted.
        config: {meta: {default: 2, min: 1, max: 2, passed_to: fit_line_transects}}
      - name: truncation_m
        data_type: double
        description: The strip's half-width in metres. Empty means the greatest distance.
        config: {meta: {optional: true, above: 0, passed_to: fit_line_transects, usual: [0.2, 5000]}}
      - name: truncation_quantile
        data_type: double
        description: The half-width as a quantile of the distances.
        config: {meta: {optional: true, above: 0, max: 0.999, passed_to: fit_line_transects}}
      - name: cutpoints_m
        data_type: varchar
        description: Bin edges in metres from 0 to the half-width, parted by spaces.
        config: {meta: {optional: true, passed_to: fit_line_transects}}
      - name: is_binned
        data_type: boolean
        description: Whether the likelihood uses the bins rather than the distances.
        config: {meta: {default: false, passed_to: fit_line_transects}}
      - name: in_degrees
        data_type: boolean
        description: Whether tracks are in longitude and latitude.
        config: {meta: {default: false, passed_to: track_length}}
      - name: most_speed_m_per_s
        data_type: double
        description: A position that implies a higher speed is dropped.
        config: {meta: {default: 2, above: 0, passed_to: track_length}}
      - name: smoothing_seconds
        data_type: integer
        description: The running mean's window over a track.
        config: {meta: {default: 9, min: 1, max: 601, passed_to: track_length}}
      - name: stereo_sd_xy_mm
        data_type: double
        description: Standard deviation of a stereo point across the view, in millimetres.
        config: {meta: {optional: true, min: 0, read_if: "stereo_sd_z_mm is not null"}}
      - name: stereo_sd_z_mm
        data_type: double
        description: That along the view, in millimetres.
        config: {meta: {optional: true, min: 0, read_if: "stereo_sd_xy_mm is not null"}}
      - name: detection_key
        data_type: varchar
        description: The one key to fit, with no adjustment, in place of the six standard candidates.
        config:
          meta: {optional: true, values: [half_normal, hazard_rate, uniform], passed_to: fit_line_transects}
      - name: try_covariates
        data_type: varchar
        description: >-
          Any of depth_m, length_mm and covariate, parted by spaces. Each half-normal or hazard-rate candidate with no
          adjustment is also tried with each one.
        config: {meta: {optional: true, passed_to: fit_line_transects}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: distance, config: {meta: {seeds: *seeds, models: *models}}}]}]
