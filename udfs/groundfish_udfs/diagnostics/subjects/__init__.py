"""Each kind of model as a subject of the diagnostics, with its SQL function."""
