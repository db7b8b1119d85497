"""Age or length compositions with one column per year, or with one row per year and the bins across."""

import re
from collections import defaultdict

from groundfish.importers import Imported, Options
from groundfish.importers.wide.grid import Grid
from groundfish.readers.sheets import fold_name
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError

_BIN = re.compile(r"(?i)(?:age|length|[alx])?[\s_]*(?P<below>[<≤]=?)?\s*(?P<bin>\d{1,3}(\.\d+)?)\s*(?P<plus>\+)?")
_HAULS = {"nh", "hauls", "nhauls", "tows", "numberofhauls"}
_FISH = {"ns", "n", "fish", "nfish", "samples", "samplesize", "numberoffish"}
_FEWEST_BINS = 4


def is_composition(grid: Grid) -> bool:
    """Areas have numbers too, but not consecutive ones."""
    bins = [float(found["bin"]) for heading in grid.headings if (found := _BIN.fullmatch(heading))]
    return len(bins) >= _FEWEST_BINS and max(bins) <= 250 and max(bins) - min(bins) <= 5 * len(bins)


def compositions(grid: Grid, options: Options, notes: list[str]) -> Imported:
    says_length = any(re.search(r"(?i)len|\bcm\b", text) for text in (grid.corner, grid.place, grid.headings[0]))
    kind = (options.table or ("lengths" if says_length else "ages")).removesuffix("s")
    series = {"gear": options.name or "fishery", "kind": kind}
    rows: list[Row] = []
    edges: Row = {}
    sizes: dict[int, dict[str, float]] = defaultdict(dict)
    for cell in grid.cells:
        if found := _BIN.fullmatch(cell.heading):
            edges |= {"last_bin": float(found["bin"])} if found["plus"] else {}
            edges |= {"first_bin": float(found["bin"])} if found["below"] else {}
            if cell.value is not None:
                rows.append(series | {"year": cell.year, "bin": float(found["bin"]), "value": cell.value})
        elif (name := fold_name(cell.heading)) in _HAULS | _FISH:
            sizes[cell.year] |= {"hauls" if name in _HAULS else "fish": cell.value} if cell.value else {}
        elif name not in ("total", "sum"):
            raise GroundfishError(
                f"{grid.place}, line {cell.line}: '{cell.heading}' is not one {kind}, a plus group such as 45+, "
                "the fish sampled (n_s) or the hauls (n_h). Rename it, or remove it."
            )
    years = sorted({row["year"] for row in rows if row["value"]})
    if not years:
        raise GroundfishError(f"{grid.place} holds no composition. Is it the whole file?")
    counted = next((name for name in ("hauls", "fish") if all(name in sizes[year] for year in years)), None)
    samples: list[Row] = [
        series | {"year": year, "sample_size": sizes[year][counted], "first_bin": None, "last_bin": None} | edges
        for year in years
        if counted
    ]
    notes.append(
        f"Read as {kind}s of the gear {series['gear']}, in {len(years)} years. --table and --name say otherwise."
    )
    if counted:
        last = " and ".join(f"{count:g} {name}" for name, count in sizes[years[-1]].items())
        notes.append(f"The sample sizes are the {counted}. {years[-1]} has {last}.")
    else:
        notes.append(
            "Not every year has a count of hauls or fish. Give sample sizes in composition_samples before a fit."
        )
    rows = sorted((row for row in rows if row["year"] in years), key=lambda row: (row["year"], row["bin"]))
    tables = {"compositions": rows, "composition_samples": samples}
    return Imported(options.year or years[-1], tables, notes, is_extract=True)
