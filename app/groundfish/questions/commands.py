"""The commands what-if and bridge. Each imports what it needs when it runs, so that the others start quickly."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from groundfish.database import DEFAULT_DATABASE, open_results
from groundfish.display import print_rows
from groundfish_udfs.errors import GroundfishError


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"
    markdown = "markdown"


Form = Annotated[Format, typer.Option("--format", help="How to print the result.")]


def what_if(
    assessment: Annotated[str, typer.Argument(help="The assessment's key.")],
    change: Annotated[str, typer.Argument(help="SQL that updates, inserts or deletes rows of its input tables.")],
    database: Annotated[Path, typer.Option("--db", help="The database, which is not altered.")] = DEFAULT_DATABASE,
    save: Annotated[Path | None, typer.Option(help="Also write the changed assessment to this database.")] = None,
    form: Form = Format.table,
) -> None:
    """Print an assessment's limits before and after a change to its inputs."""
    from groundfish.questions.what_if import answer, side_by_side

    with open_results(database) as connection:
        found = answer(connection, assessment, change, save=save)
    rows = side_by_side(found.before, found.after)
    _print(rows.columns, rows.rows(), form)
    for note in found.notes:
        print(note, file=sys.stderr)


def bridge(
    old: Annotated[Path, typer.Argument(help="The earlier database.")],
    new: Annotated[Path, typer.Argument(help="The later database.")],
    assessment: Annotated[
        list[str] | None, typer.Option(help="Only this assessment, or OLD:NEW if its key changed; may be repeated.")
    ] = None,
    step: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=INPUTS", help="A step of your own, such as M=components.natural_mortality."),
    ] = None,
    form: Form = Format.table,
) -> None:
    """Show what moved the limits, by stepping from the old inputs to the new."""
    import polars as pl

    from groundfish.questions.bridge import bridge as step_across

    steps = {name.strip(): inputs or name for name, _, inputs in (each.partition("=") for each in step or [])}
    if len(steps) < len(step or []):
        raise GroundfishError("Two steps have one name. Give each its own, as NAME=INPUTS.")
    rows = step_across(old, new, assessment or [], steps)
    if form in (Format.csv, Format.json):
        return print_rows(rows.columns, rows.rows(), form)
    if not assessment:
        rows = rows.filter((pl.col("note").is_not_null() | (pl.col("abc_change") != 0)).any().over("assessment"))
    if form == Format.markdown:
        print("### What moved the limits\n")
    if rows.is_empty():
        return print("No assessment with a limit in both databases has changed.")
    rows = rows.drop("biomass_change", "ofl_change").with_columns(pl.col("abc_change").round(6) + 0.0)
    _print(rows.columns, rows.rows(), form)


def _print(columns: Sequence[str], rows: Sequence[tuple], form: Format) -> None:
    if form != Format.markdown:
        return print_rows(columns, rows, form)
    from groundfish.diff import inert_markdown_table

    print(inert_markdown_table(columns, rows))
