unit_tests:
  - name: rho_is_the_mean_difference_in_each_peels_own_last_year
    model: mohns_rho
    given:
      - input: ref('retrospectives')
        rows:
          - {assessment: a, model: m, area: total, quantity: biomass, peel: 1, last_year: 2019, year: 2018, relative_difference: 0}
          - {assessment: a, model: m, area: total, quantity: biomass, peel: 1, last_year: 2019, year: 2019, relative_difference: 0.1}
          - {assessment: a, model: m, area: west, quantity: biomass, peel: 1, last_year: 2019, year: 2019, relative_difference: 0.5}
          - {assessment: a, model: m, area: total, quantity: biomass, peel: 2, last_year: 2018, year: 2017, relative_difference: 0}
          - {assessment: a, model: m, area: total, quantity: biomass, peel: 2, last_year: 2018, year: 2018, relative_difference: 0.1}
    expect:
      rows:
        - {quantity: biomass, rho: 0.1, rho_sum: 0.2, n_peels: 2}
