"""Survey smoothing: log biomass follows a random walk, and surveys observe it with error."""
