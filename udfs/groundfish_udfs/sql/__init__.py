"""Turns the declared Python functions into DuckDB functions."""
