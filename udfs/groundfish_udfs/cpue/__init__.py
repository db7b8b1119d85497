"""Catch per unit of effort: standard effort, and an index from an additive model."""
