"""Seeded simulators of the built-in example_ assessments. Each module has `tables()`; nothing in them is real."""

import importlib
import pkgutil

from groundfish.writing import Row, Tables


def simulated(stock: str, year: int) -> list[Row]:
    """An example's row in the assessments table."""
    citation = "Simulated by groundfish; not a real stock"
    return [{"stock": f"{stock} (simulated)", "year": year, "provenance": "simulated", "citation": citation}]


def rounded(value: float, digits: int = 4) -> float:
    """To significant digits, so that the seeds stay short and the same on every platform."""
    return float(f"{value:.{digits}g}")


def all_examples() -> list[Tables]:
    names = [module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")]
    return [importlib.import_module(f"{__name__}.{name}").tables() for name in names]
