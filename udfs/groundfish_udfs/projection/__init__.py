"""Tier 3 limits and stock status, by projecting numbers at age under the seven standard harvest scenarios."""
