"""The one statistical catch-at-age engine.

inputs and data hold what goes in; population, selectivity and likelihood hold the equations; model ties them to the
optimiser; report and fit_statistics turn a fit into rows.
"""
