"""What `run.facts` records of a build."""

import platform
from dataclasses import dataclass
from functools import cache
from importlib.metadata import PackageNotFoundError, version

from groundfish_udfs.sql import calling

LIBRARIES = ("groundfish", "duckdb", "dbt-core", "dbt-duckdb", "casadi", "numpy", "scipy", "polars", "statsmodels")
Costs = dict[str, tuple[int, float]]  # each function's calls and seconds


@dataclass(frozen=True)
class Fact:
    kind: str
    name: str
    value: str


@cache
def versions() -> dict[str, str]:
    found = {"python": platform.python_version()}
    for library in LIBRARIES:
        try:
            found[library] = version(library)
        except PackageNotFoundError:
            found[library] = "not installed"
    return found


def costs_so_far() -> Costs:
    return {name: (count, calling.seconds[name]) for name, count in calling.calls.items()}


def facts(checksums: dict[str, str], costs_before: Costs) -> list[Fact]:
    """Versions, the inputs' checksums, and what each function has cost since the build began."""
    found = [Fact("version", *pair) for pair in versions().items()]
    found += [Fact("input_sha256", *pair) for pair in checksums.items()]
    for name, (count, seconds) in sorted(costs_so_far().items()):
        count_before, seconds_before = costs_before.get(name, (0, 0.0))
        if count > count_before and name != "check_seeds":
            found.append(Fact("function_calls", name, str(count - count_before)))
            found.append(Fact("function_seconds", name, f"{seconds - seconds_before:.3f}"))
    return found
