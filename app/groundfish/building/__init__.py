"""Builds a database from input files."""
