seeds: &seeds
  - name: sport_groups
    description: One row per report group, the area for which sport removals are estimated.
    config:
      meta:
        key: [assessment, report_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: report_group
        data_type: varchar
        description: The group's name.
      - name: region
        data_type: varchar
        description: The region in whose total it counts.
      - name: survey_area
        data_type: varchar
        description: Its area in the mail survey. Empty means the group's own name.
        config: {meta: {optional: true}}
      - name: survey_proxy
        data_type: varchar
        description: The group whose guided share it takes if its own survey never has enough responses.
        config: {meta: {optional: true, references: sport_groups.report_group}}
      - name: neighbor
        data_type: varchar
        description: The group whose species shares it takes if it has too few port samples.
        config: {meta: {optional: true, references: sport_groups.report_group}}

  - name: sport_units
    description: One row per management unit, and the report group into which it is pooled.
    config:
      meta:
        key: [assessment, management_unit]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: management_unit
        data_type: varchar
        description: The unit's name.
      - name: report_group
        data_type: varchar
        description: Empty means that the unit is outside the study; its fish are listed in marts.sport_flags.
        config: {meta: {optional: true, references: sport_groups.report_group}}

  - name: sport_stat_areas
    description: One row per statistical area, for logbooks kept by those.
    config:
      meta:
        key: [assessment, stat_area]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: stat_area
        data_type: varchar
        description: The area's code.
      - name: management_unit
        data_type: varchar
        description: The unit that it lies in.
        config: {meta: {references: sport_units.management_unit}}

  - name: sport_species
    description: One row per assemblage of the logbook, or per species group to estimate.
    config:
      meta:
        key: [assessment, species_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The group's name.
      - name: assemblage
        data_type: varchar
        description: >-
          The assemblage that it is part of. Empty marks an assemblage itself; assemblages add up to all fish.
        config: {meta: {optional: true, references: sport_species.species_group}}
      - name: fallback
        data_type: varchar
        description: Where an area with too few port samples gets its share.
        config: {meta: {default: none, values: [none, neighbor, logbook]}}
      - name: logbook_first_year
        data_type: integer
        description: The year from which the logbook counts this group itself.
        config: {meta: {optional: true, min: 1800, max: 2200}}
      - name: port_first_year
        data_type: integer
        description: The year from which port samples count it. Empty means always.
        config: {meta: {optional: true, min: 1800, max: 2200}}
      - name: region
        data_type: varchar
        description: The one region in which it is estimated. Empty means all.
        config: {meta: {optional: true, references: sport_groups.region}}
      - name: release_mortality
        data_type: double
        description: The fraction of released fish that die.
        config: {meta: {optional: true, min: 0, max: 1, usual: [0.005, 1]}}
      - name: part_of
        data_type: varchar
        description: Another group of its assemblage that holds it, whose estimate should therefore be no smaller.
        config: {meta: {optional: true, references: sport_species.species_group}}
      - name: is_estimated
        data_type: boolean
        description: >-
          Whether an assemblage is estimated too. Report groups with a neighbor are left out of that, unless its
          fallback is neighbor.
        config: {meta: {default: false, read_if: "assemblage is null"}}

  - name: sport_logbook
    description: >-
      Guided fish from logbooks, at any grain from trips to yearly totals. Rows add up, and a count of zero needs no
      row.
    config:
      meta:
        key: [assessment, year, management_unit, stat_area, trip, disposition, species_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: management_unit
        data_type: varchar
        description: Give this or stat_area.
        config: {meta: {optional: true, references: sport_units.management_unit}}
      - name: stat_area
        data_type: varchar
        description: Statistical area.
        config: {meta: {optional: true, references: sport_stat_areas.stat_area}}
      - name: trip
        data_type: varchar
        description: Any label that tells the year's rows apart, such as a trip or a date.
        config: {meta: {optional: true}}
      - name: disposition
        data_type: varchar
        description: Kept or let go.
        config: {meta: {values: [harvest, release]}}
      - name: species_group
        data_type: varchar
        description: An assemblage, a group counted within one, or total. With no total, the assemblages are summed.
        config: {meta: {references: sport_species.species_group}}
      - name: fish
        data_type: integer
        description: Count of fish.
        config: {meta: {min: 0}}

  - name: sport_mail_survey
    description: Estimates of all fish from the mail survey of anglers.
    config:
      meta:
        key: [assessment, year, survey_area, user_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: survey_area
        data_type: varchar
        description: The survey's area.
      - name: user_group
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [guided, unguided]}}
      - name: harvest_fish
        data_type: double
        description: Fish kept.
        config: {meta: {min: 0}}
      - name: harvest_variance
        data_type: double
        description: Its variance, in fish squared.
        config: {meta: {min: 0}}
      - name: catch_fish
        data_type: double
        description: Fish kept and released.
        config: {meta: {min: 0}}
      - name: catch_variance
        data_type: double
        description: Its variance, in fish squared.
        config: {meta: {min: 0}}
      - name: responses
        data_type: integer
        description: Count of responses behind the estimates.
        config: {meta: {min: 0}}

  - name: sport_port_samples
    description: >-
      Fish identified at the dock. Each sample has a row for every assemblage and group that was looked for, even at
      0.
    config:
      meta:
        key: [assessment, year, management_unit, user_group, port, species_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: management_unit
        data_type: varchar
        description: Where they were caught.
        config: {meta: {references: sport_units.management_unit}}
      - name: user_group
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [guided, unguided]}}
      - name: port
        data_type: varchar
        description: >-
          The port. A row with none is the unit's whole sample, and sets the sample size in place of the ports' sum.
        config: {meta: {optional: true}}
      - name: species_group
        data_type: varchar
        description: An assemblage, a group within one, or total.
        config: {meta: {references: sport_species.species_group}}
      - name: fish
        data_type: integer
        description: Count of fish.
        config: {meta: {min: 0}}
      - name: is_counted
        data_type: boolean
        description: >-
          False where this sample did not count a group within an assemblage. Its 0 is then no sample, and the report
          group has no share of its own that year.
        config: {meta: {default: true}}

  - name: sport_port_weights
    description: Harvest landed at each port, by which its samples are weighted.
    config:
      meta:
        key: [assessment, year, management_unit, user_group, port]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: management_unit
        data_type: varchar
        description: Where it was caught.
        config: {meta: {references: sport_units.management_unit}}
      - name: user_group
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [guided, unguided]}}
      - name: port
        data_type: varchar
        description: The port.
      - name: harvest_fish
        data_type: double
        description: Fish landed.
        config: {meta: {min: 0}}

  - name: sport_weighted_shares
    description: Port samples' shares that were weighted by port elsewhere. They replace the shares of the counts.
    config:
      meta:
        key: [assessment, year, report_group, user_group, species_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: year
        data_type: integer
        description: Calendar year.
      - name: report_group
        data_type: varchar
        description: The report group.
        config: {meta: {references: sport_groups.report_group}}
      - name: user_group
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [guided, unguided]}}
      - name: species_group
        data_type: varchar
        description: An assemblage, or a group within one.
        config: {meta: {references: sport_species.species_group}}
      - name: share
        data_type: double
        description: Its fraction of all fish.
        config: {meta: {min: 0, max: 1}}

  - name: sport_mean_shares
    description: Mean species shares that replace those computed from the port samples.
    config:
      meta:
        key: [assessment, report_group, user_group, species_group]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: report_group
        data_type: varchar
        description: The report group.
        config: {meta: {references: sport_groups.report_group}}
      - name: user_group
        data_type: varchar
        description: The anglers.
        config: {meta: {values: [guided, unguided]}}
      - name: species_group
        data_type: varchar
        description: The group.
        config: {meta: {references: sport_species.species_group}}
      - name: share
        data_type: double
        description: Its fraction of the assemblage for guided anglers, and of all fish for unguided ones.
        config: {meta: {min: 0, max: 1}}
      - name: variance
        data_type: double
        description: The share's prediction variance.
        config: {meta: {min: 0}}

  - name: sport_closures
    description: >-
      Years in which rules against keeping fish make port samples unlike the releases. Releases then take the mean
      share, and those years enter no mean of the group's shares.
    config:
      meta:
        key: [assessment, species_group, region, report_group, first_year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: >-
          A group that is closed, or whose share a closure changes. An assemblage stands for all its groups.
        config: {meta: {references: sport_species.species_group}}
      - name: region
        data_type: varchar
        description: Empty means every region.
        config: {meta: {optional: true, references: sport_groups.region}}
      - name: report_group
        data_type: varchar
        description: Empty means every report group of the region.
        config: {meta: {optional: true, references: sport_groups.report_group}}
      - name: first_year
        data_type: integer
        description: The first year of the closure.
        config: {meta: {min: 1800, max: 2200}}
      - name: last_year
        data_type: integer
        description: The last such year. Empty means that it still holds.
        config: {meta: {default: 2200, min: 1800, max: 2200}}

  - name: sport_borrowed_shares
    description: >-
      Years in which a report group with too small a port sample takes another's sample of the same year, ahead of
      its own mean.
    config:
      meta:
        key: [assessment, species_group, report_group, first_year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The group whose share is borrowed.
        config: {meta: {references: sport_species.species_group}}
      - name: report_group
        data_type: varchar
        description: The report group that borrows.
        config: {meta: {references: sport_groups.report_group}}
      - name: source_group
        data_type: varchar
        description: The report group that lends.
        config: {meta: {references: sport_groups.report_group}}
      - name: first_year
        data_type: integer
        description: The first year of borrowing.
        config: {meta: {min: 1800, max: 2200}}
      - name: last_year
        data_type: integer
        description: The last such year. Empty means that it still holds.
        config: {meta: {default: 2200, min: 1800, max: 2200}}

  - name: sport_estimates
    description: >-
      Estimates of sport harvest or release that were made elsewhere, each with its variance, se or cv. A row replaces
      the estimate that the logbook would give.
    config:
      meta:
        key: [assessment, species_group, disposition, report_group, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The group.
        config: {meta: {references: sport_species.species_group}}
      - name: disposition
        data_type: varchar
        description: Kept or let go.
        config: {meta: {values: [harvest, release]}}
      - name: report_group
        data_type: varchar
        description: The report group.
        config: {meta: {references: sport_groups.report_group}}
      - name: year
        data_type: integer
        description: Calendar year.
      - name: fish
        data_type: double
        description: Guided and unguided fish.
        config: {meta: {min: 0}}
      - name: variance
        data_type: double
        description: Its variance, in fish squared. Give one of variance, se and cv.
        config: {meta: {optional: true, min: 0}}
      - name: se
        data_type: double
        description: Its standard error, in fish.
        config: {meta: {optional: true, min: 0}}
      - name: cv
        data_type: double
        description: Its coefficient of variation, as a fraction.
        config: {meta: {optional: true}}

  - name: sport_weights
    description: Mean weights that turn sport removals into tonnes. The most specific row applies, area before year.
    config:
      meta:
        key: [assessment, species_group, report_group, year]
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: species_group
        data_type: varchar
        description: The group.
        config: {meta: {references: sport_species.species_group}}
      - name: report_group
        data_type: varchar
        description: Empty means every report group.
        config: {meta: {optional: true, references: sport_groups.report_group}}
      - name: year
        data_type: integer
        description: Empty means every year.
        config: {meta: {optional: true}}
      - name: mean_weight_kg
        data_type: double
        description: Mean round weight in kilograms.
        config: {meta: {above: 0, max: 1000, usual: [0.02, 200]}}
      - name: cv
        data_type: double
        description: Coefficient of variation of the mean, as a fraction.
        config: {meta: {default: 0}}

models: &models
  - name: stg_sport__settings
    description: >-
      Sport harvest and release by species, from guides' logbooks, a mail survey and port samples, or as estimated
      elsewhere. It needs sport_units, sport_logbook and sport_mail_survey, unless all estimates are in sport_estimates.
    config:
      meta:
        needs: [sport_groups, sport_species]
        reads: [
          sport_units, sport_logbook, sport_mail_survey, sport_stat_areas, sport_port_samples, sport_port_weights,
          sport_weighted_shares, sport_mean_shares, sport_closures, sport_borrowed_shares, sport_estimates,
          sport_weights
        ]
    columns:
      - name: least_sample
        data_type: integer
        description: Fish that a port sample needs for its own share.
        config: {meta: {default: 50, min: 2, usual: [2, 2000]}}
      - name: least_years
        data_type: integer
        description: Years of full samples that a mean share needs.
        config: {meta: {default: 2, min: 2}}
      - name: least_responses
        data_type: integer
        description: Responses that each user group needs, in some year, for an area's own guided share.
        config: {meta: {default: 12, min: 0, usual: [1, 500]}}
      - name: last_mean_year
        data_type: integer
        description: The last year that enters any mean. Fix it to keep early estimates from moving as years are added.
        config: {meta: {default: 2200, min: 1800, max: 2200}}
      - name: variance_method
        data_type: varchar
        description: How a mean share's prediction variance is found.
        config: {meta: {default: closed_form, values: [closed_form, bootstrap]}}
      - name: bootstrap_draws
        data_type: integer
        description: Draws of each bootstrap.
        config: {meta: {default: 10000, min: 100, max: 10000000}}
      - name: seed
        data_type: integer
        description: Seed of the random draws.
        config: {meta: {default: 1, min: 0}}

# dbt's state:modified sees no change to a column's meta, so this repeats the above where it does. Keep it last.
sources: [{name: schema, tables: [{name: sport, config: {meta: {seeds: *seeds, models: *models}}}]}]
