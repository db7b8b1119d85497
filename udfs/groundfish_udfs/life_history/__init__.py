"""Growth, maturity, mortality and ages, from samples of fish or from given parameters."""
