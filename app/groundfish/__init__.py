"""Fish stock assessments as a DuckDB database. `connect` opens one with every SQL function registered."""

from groundfish.database import connect

__all__ = ["connect"]
