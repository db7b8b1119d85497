"""Growth, maturity and mortality from records of single fish."""
