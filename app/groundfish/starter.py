"""A folder of input tables to start from."""

from pathlib import Path

from groundfish.manual import describe_method, describe_table
from groundfish.project import input_schema
from groundfish.writing import Tables, add_assessment, built_in, csv_text, seed_tables
from groundfish_udfs.errors import GroundfishError, suggest

DEFAULT_ASSESSMENT = "bsai_shortraker_2012"
_ALWAYS = ("assessments", "models", "settings", "areas")
_LIMIT_TABLES = ("components", "past_limits", "tac_deductions", "tac_allocations")
_OF_THE_REPORT = ("published_values", "catch_breakdowns", "sampling_effort")  # no result rests on them
_METHODS_WITH_LIMITS = {"production", "random_walk", "habitat_biomass", "projection", "forecast"}


def write_starter(folder: Path, assessment: str | None, methods: list[str]) -> list[Path]:
    """A built-in assessment's tables, or the empty tables of some methods, with a page that describes them."""
    if assessment and methods:
        raise GroundfishError("Give --from or --method, not both.")
    if folder.exists() and (not folder.is_dir() or any(not path.name.startswith(".") for path in folder.iterdir())):
        raise GroundfishError(f"{folder} is not an empty folder, so it is left alone. Name a new one.")
    schema = input_schema()
    if methods:
        tables = _empty_tables(methods)
        folder.mkdir(parents=True, exist_ok=True)
        for name in tables:
            (folder / f"{name}.csv").write_text(csv_text(list(schema.tables[name].columns), []), encoding="utf-8")
    else:
        tables = _copy_of(assessment or DEFAULT_ASSESSMENT)
        methods = [row["method"] for row in tables.get("models", [])]
        add_assessment(folder, tables)
    blocks = [
        "# Input tables",
        "Edit the files, then run `groundfish check` and `groundfish build --data` on this folder.",
    ]
    blocks += [describe_table(schema.tables[name]) for name in tables]
    blocks += [describe_method(m) for m in schema.methods.values() if {m.name, *m.extends} & set(methods)]
    (folder / "README.md").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
    return sorted(path for path in folder.iterdir() if not path.name.startswith("."))


def _copy_of(assessment: str) -> Tables:
    tables = built_in(assessment)
    if not tables:
        names = [row["assessment"] for row in seed_tables()["assessments"]]
        raise GroundfishError(f"There is no built-in assessment '{assessment}'. {suggest(assessment, names)}")
    # The copy is about to be edited, so it no longer stands for the report, and its figures no longer apply.
    for name in _OF_THE_REPORT:
        tables.pop(name, None)
    if tables["assessments"][0]["provenance"] == "published":
        tables["assessments"][0]["provenance"] = "user"
    return tables


def _empty_tables(methods: list[str]) -> Tables:
    known = {name: method for name, method in input_schema().methods.items() if not method.extends}
    names = list(_ALWAYS)
    for name in methods:
        if name not in known:
            raise GroundfishError(f"There is no method '{name}'. {suggest(name, known)}")
        names += known[name].needs + known[name].reads + list(_LIMIT_TABLES) * (name in _METHODS_WITH_LIMITS)
    return {name: [] for name in names}
