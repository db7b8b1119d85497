models:
  - name: msy_reference_points
    description: One row per stock-recruit curve, with its reference points and status.
    constraints:
      - {type: primary_key, columns: [assessment, model]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: curve
        data_type: varchar
        description: ricker or beverton_holt.
      - name: year
        data_type: integer
        description: The last year with a known catch. Limits are for the two years after it.
      - name: alpha
        data_type: double
        description: Recruits per tonne of spawners, at low spawning biomass.
      - name: beta
        data_type: double
        description: The density dependence, per tonne of spawners.
      - name: sigma_r
        data_type: double
        description: The standard deviation of log recruitment about the curve.
      - name: mean_recruits
        data_type: double
        description: Mean recruitment of the fitted years, in fish.
      - name: unfished_spawning_biomass_t
        data_type: double
        description: Female spawners at equilibrium with no fishing, in tonnes.
      - name: f_msy
        data_type: double
        description: F_MSY per year, at a selectivity of 1.
      - name: b_msy_t
        data_type: double
        description: Female spawners at MSY, in tonnes.
      - name: msy_t
        data_type: double
        description: MSY in tonnes per year.
      - name: ratio
        data_type: double
        description: The yield ratio, MSY over the biomass from youngest_age.
      - name: ratio_sd
        data_type: double
        description: The standard deviation of its logarithm.
      - name: harmonic_mean
        data_type: double
        description: Its harmonic mean, Tier 1's highest ABC rate.
      - name: arithmetic_mean
        data_type: double
        description: Its arithmetic mean, Tier 1's OFL rate.
      - name: is_ratio_sd_given
        data_type: boolean
        description: Whether ratio_sd is the setting. If not, it holds the curve's error alone.
      - name: spawning_biomass_t
        data_type: double
        description: Female spawners in that year, in tonnes.
      - name: is_overfished
        data_type: boolean
        description: Whether they are under half of B_MSY.
      - name: recruits_unit
        data_type: varchar
        description: >-
          The unit of recruits: fish.

  - name: stock_recruit_fits
    description: One row per curve and year of recruits that it fits.
    constraints:
      - {type: primary_key, columns: [assessment, model, year]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: year
        data_type: integer
        description: The year in which the recruits reach the first age.
      - name: spawning_biomass_t
        data_type: double
        description: The female spawners that bore them, in tonnes.
      - name: recruits
        data_type: double
        description: Fish of both sexes.
      - name: predicted_recruits
        data_type: double
        description: The curve's median, in fish.
      - name: recruits_unit
        data_type: varchar
        description: >-
          The unit of recruits: fish.

  - name: equilibrium_yields
    description: One row per curve and fishing rate, with the stock at equilibrium.
    constraints:
      - {type: primary_key, columns: [assessment, model, f]}
    columns:
      - name: assessment
        data_type: varchar
        description: The assessment's key.
      - name: model
        data_type: varchar
        description: The model's name within the assessment.
      - name: f
        data_type: double
        description: F per year, at a selectivity of 1.
      - name: spawning_biomass_t
        data_type: double
        description: Female spawners in tonnes.
      - name: recruits
        data_type: double
        description: Fish of both sexes.
      - name: yield_t
        data_type: double
        description: Tonnes per year.
      - name: recruits_unit
        data_type: varchar
        description: >-
          The unit of recruits: fish.
