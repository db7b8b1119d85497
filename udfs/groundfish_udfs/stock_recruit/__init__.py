"""Tiers 1 and 2: a stock-recruit curve, its MSY, and the limits that follow."""
