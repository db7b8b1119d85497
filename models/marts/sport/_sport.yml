models:
  - name: sport_removals
    description: One row per estimate of sport harvest or release, with each step and the rule behind each share.
    constraints:
      - {type: primary_key, columns: [assessment, species_group, disposition, report_group, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The species group.
      - name: disposition
        data_type: varchar
        description: harvest or release.
      - name: report_group
        data_type: varchar
        description: The report group.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: region
        data_type: varchar
        description: The group's region.
        constraints: [{type: not_null}]
      - name: estimate
        data_type: double
        description: Guided and unguided fish.
        constraints: [{type: not_null}, {type: check, expression: "isfinite(estimate)"}]
      - name: variance
        data_type: double
        description: Its variance in fish squared, as an absolute value.
        constraints: [{type: not_null}]
      - name: signed_variance
        data_type: double
        description: The same with its sign, in fish squared. Goodman's formula can make it negative.
        constraints: [{type: not_null}]
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: has_negative_variance
        data_type: boolean
        description: Whether the variance, or its unguided part, is negative. The CV then means little.
        constraints: [{type: not_null}]
      - name: guided_fish
        data_type: double
        description: Guided fish of the group.
      - name: unguided_fish
        data_type: double
        description: Unguided fish of the group.
      - name: logbook_fish
        data_type: double
        description: Guided fish of all species, from logbooks.
      - name: guided_share
        data_type: double
        description: The guided fraction of all fish, from the mail survey.
      - name: guided_share_variance
        data_type: double
        description: Its variance, of a fraction.
      - name: survey_rule
        data_type: varchar
        description: annual or mean, after proxy_ where another group's survey stands in; or given.
        constraints: [{type: not_null}]
      - name: survey_share_from
        data_type: varchar
        description: The report group whose survey gave the guided share.
      - name: unguided_total_fish
        data_type: double
        description: Unguided fish of all species.
      - name: unguided_total_variance
        data_type: double
        description: Its variance in fish squared.
      - name: guided_species_share
        data_type: double
        description: The group's fraction of its assemblage among guided fish. Empty under the rule census.
      - name: guided_species_share_variance
        data_type: double
        description: Its variance, of a fraction.
      - name: guided_rule
        data_type: varchar
        description: >-
          census, annual, mean, given_mean or logbook_mean, after neighbor_ where another group's share stands in; or
          given.
        constraints: [{type: not_null}]
      - name: guided_share_from
        data_type: varchar
        description: The report group that gave that share.
      - name: unguided_species_share
        data_type: double
        description: The group's fraction of all unguided fish.
      - name: unguided_species_share_variance
        data_type: double
        description: Its variance, of a fraction.
      - name: unguided_rule
        data_type: varchar
        description: As guided_rule.
        constraints: [{type: not_null}]
      - name: unguided_share_from
        data_type: varchar
        description: The report group that gave that share.
      - name: is_closed
        data_type: boolean
        description: Whether sport_closures covers the group, area and year of a reconstructed estimate.
        constraints: [{type: not_null}]
      - name: is_given
        data_type: boolean
        description: Whether the estimate is from sport_estimates. Its steps and shares are then empty.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: >-
          Whether the species group holds another, such as dsr, which holds yelloweye. Such rows must not be added to
          the others.
      - name: unit
        data_type: varchar
        description: >-
          The unit of estimate: fish.

  - name: sport_regional_totals
    description: >-
      One row per region and year, with its sum. Variances are added as absolute values, with no covariance, though
      areas may share a proxy. A species group that is estimated in only part of a region has no sum there.
    constraints:
      - {type: primary_key, columns: [assessment, species_group, disposition, region, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The species group.
      - name: disposition
        data_type: varchar
        description: harvest or release.
      - name: region
        data_type: varchar
        description: The region.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: estimate
        data_type: double
        description: Fish.
        constraints: [{type: not_null}]
      - name: variance
        data_type: double
        description: Its variance in fish squared.
        constraints: [{type: not_null}]
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
      - name: has_negative_variance
        data_type: boolean
        description: Whether any group's variance was negative.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: >-
          Whether the species group holds another, such as dsr, which holds yelloweye. Such rows must not be added to
          the others.
      - name: unit
        data_type: varchar
        description: >-
          The unit of estimate: fish.

  - name: sport_removals_t
    description: >-
      One row per species group, report group and year, with its sport removals in tonnes, for groups with a mean weight
      and a release mortality.
    constraints:
      - {type: primary_key, columns: [assessment, species_group, report_group, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The species group.
      - name: report_group
        data_type: varchar
        description: The report group.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: mean_weight_kg
        data_type: double
        description: Mean weight in kilograms.
        constraints: [{type: not_null}]
      - name: release_mortality
        data_type: double
        description: The fraction of released fish that die.
        constraints: [{type: not_null}]
      - name: harvest_t
        data_type: double
        description: Harvest in tonnes.
        constraints: [{type: not_null}]
      - name: dead_release_t
        data_type: double
        description: Released fish that die, in tonnes. Empty in years before the logbook recorded releases.
      - name: removals_t
        data_type: double
        description: Their sum in tonnes.
        constraints: [{type: not_null}]
      - name: se_t
        data_type: double
        description: Its standard error in tonnes, taking harvest and release as independent.
        constraints: [{type: not_null}]
      - name: is_total
        data_type: boolean
        description: >-
          Whether the species group holds another, such as dsr, which holds yelloweye. Such rows must not be added to
          the others.

  - name: sport_sensitivity
    description: >-
      One row per test of the method's assumptions against the logbook, as a mean over years of signed differences.
    constraints:
      - {type: primary_key, columns: [assessment, comparison, quantity, report_group]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: comparison
        data_type: varchar
        description: >-
          survey_minus_logbook compares a group's share of all guided fish; port_minus_logbook compares a species'
          share of the guided harvest.
      - name: quantity
        data_type: varchar
        description: The disposition, or the species group.
      - name: report_group
        data_type: varchar
        description: The report group.
      - name: n_years
        data_type: integer
        description: Count of years compared.
        constraints: [{type: not_null}]
      - name: mean_difference_points
        data_type: double
        description: The mean difference in percentage points.
        constraints: [{type: not_null}]
      - name: lower_points
        data_type: double
        description: Lower 95% limit by a bootstrap over years, in percentage points.
        constraints: [{type: not_null}]
      - name: upper_points
        data_type: double
        description: Upper 95% limit, in percentage points.
        constraints: [{type: not_null}]

  - name: sport_flags
    config: {meta: {grain: "one oddity"}}
    description: >-
      One row per oddity of the sport inputs that was used as it stands, or per count of fish that was left out.
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
        constraints: [{type: not_null}]
      - name: flag
        data_type: varchar
        description: >-
          outside_study, no_logbook_rows, total_above_assemblages, total_below_assemblages,
          logged_above_assemblage, groups_above_assemblage or not_counted.
        constraints: [{type: not_null}]
      - name: area
        config: {meta: {references: null}}
        data_type: varchar
        description: The management unit or report group.
        constraints: [{type: not_null}]
      - name: year
        data_type: integer
        description: Calendar year.
        constraints: [{type: not_null}]
      - name: detail
        data_type: varchar
        description: The disposition or user group, and what was found.
        constraints: [{type: not_null}]
      - name: fish
        data_type: double
        description: Count of fish concerned.
        constraints: [{type: not_null}]
