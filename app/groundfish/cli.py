"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

import gc
import os
import re
import signal
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from groundfish.database import DEFAULT_DATABASE
from groundfish.import_command import import_files
from groundfish.questions.commands import bridge, what_if
from groundfish.streams import prepare_streams
from groundfish_udfs.errors import GroundfishError

app = typer.Typer(
    help="Fish stock assessments as a DuckDB database.",
    epilog="Example: groundfish build",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
Database = Annotated[Path, typer.Option("--db", help="The database file.")]
Assessments = Annotated[list[str] | None, typer.Option(help="Only this assessment; may be repeated.")]
Encoding = Annotated[
    str | None, typer.Option(help="The code page of files that are not UTF-8 or UTF-16, such as cp1250.")
]


class QueryFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class ExportFormat(StrEnum):
    parquet = "parquet"
    csv = "csv"
    xlsx = "xlsx"
    stockplotr = "stockplotr"


class ReportFormat(StrEnum):
    html = "html"
    docx = "docx"


class DiffFormat(StrEnum):
    table = "table"
    markdown = "markdown"


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"groundfish {version('groundfish')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", help="Print the version.", callback=_print_version)] = False,
) -> None:
    pass


@app.command(epilog="Example: groundfish init my_stock --from bsai_shortraker_2012")
def init(
    folder: Annotated[Path, typer.Argument(help="A new or empty folder.")],
    source: Annotated[str | None, typer.Option("--from", help="The built-in assessment to copy.")] = None,
    method: Annotated[list[str] | None, typer.Option(help="Write only the headers of this method's tables.")] = None,
) -> None:
    """Write input tables to start from, and a description of each column."""
    from groundfish.starter import write_starter

    names = [path.name for path in write_starter(folder, source, method or [])]
    print(f"Wrote {', '.join(names)} to {folder}.\nEdit them, then run: groundfish build --data {folder}")


@app.command(epilog="Example: groundfish check my_stock")
def check(folder: Annotated[Path, typer.Argument(help="The folder of inputs.")], encoding: Encoding = None) -> None:
    """Report every fault in the inputs, without fitting anything."""
    from groundfish.readers.folder import checked_inputs
    from groundfish_udfs.inputs.faults import describe

    inputs = checked_inputs(folder, encoding)
    if inputs.faults:
        print(f"Notes:\n{describe(inputs.faults)}", file=sys.stderr)
    print(f"No faults in {len(inputs.places)} tables. A build also warns of values that are unlikely or unread.")


@app.command(epilog="Example: groundfish build --data my_stock --db my_stock.duckdb")
def build(
    data: Annotated[Path | None, typer.Option(help="A folder of inputs. Without it, the built-in assessments.")] = None,
    database: Database = DEFAULT_DATABASE,
    encoding: Encoding = None,
    keep_going: Annotated[
        bool, typer.Option("--keep-going", help="Leave out assessments that fail, publish the others, and exit with 1.")
    ] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on a serious warning that is not accepted.")] = False,
    previous: Annotated[Path | None, typer.Option(help="Last year's database, for last year's limits.")] = None,
) -> None:
    """Check the inputs, run every model, and print the catch limits."""
    gc.set_threshold(100_000)  # a build mostly loads libraries and declarations, which leave no garbage
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    from groundfish.building.build import build as build_database
    from groundfish.database import open_results
    from groundfish.display import print_limits

    columns = BarColumn(), TaskProgressColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=Console(stderr=True), refresh_per_second=4) as bar:
        task = bar.add_task("", total=1)
        built = build_database(
            data,
            database,
            encoding=encoding,
            keep_going=keep_going,
            strict=strict,
            previous=previous,
            progress=lambda step, done: bar.update(task, description=step, completed=done),
        )
        bar.update(task, description=f"Built {database}", completed=1)
    if built.notes:
        print("Notes:", *built.notes, sep="\n", file=sys.stderr)
    with open_results(database) as connection:
        print_limits(connection)
    if built.left_out:
        raise GroundfishError(f"Not built: {', '.join(sorted(built.left_out))}. marts.build_status says why.")


@app.command(epilog="Example: groundfish sql 'select * from marts.harvest_specs' --format csv")
def sql(
    query: Annotated[str | None, typer.Argument(help="The SQL to run. Without it, a prompt opens.")] = None,
    database: Annotated[Path | None, typer.Option("--db", help="The database; groundfish.duckdb if it exists.")] = None,
    form: Annotated[QueryFormat, typer.Option("--format", help="How to print the result.")] = QueryFormat.table,
) -> None:
    """Run SQL on the database, read-only, with every groundfish function at hand."""
    from groundfish.database import connect
    from groundfish.querying import prompt, run_query

    with connect(database or (DEFAULT_DATABASE if DEFAULT_DATABASE.exists() else None)) as connection:
        if query is not None:
            run_query(connection, query, form)
        elif not prompt(connection, form):
            raise typer.Exit(1)


app.command("import", epilog="Example: groundfish import rwout rwout.rep --assessment ai_shortraker --into my_stock")(
    import_files
)


@app.command(epilog="Example: groundfish report --format docx --previous 2024.duckdb")
def report(
    database: Database = DEFAULT_DATABASE,
    out: Annotated[Path, typer.Option(help="The folder to write to.")] = Path("report"),
    assessment: Assessments = None,
    form: Annotated[ReportFormat, typer.Option("--format", help="Web pages, or Word documents.")] = ReportFormat.html,
    previous: Annotated[Path | None, typer.Option(help="The last assessments' database, to compare with.")] = None,
) -> None:
    """Write one self-contained report per assessment, and an index."""
    gc.set_threshold(100_000)
    from groundfish.report.pages import write_report

    print(f"Wrote {write_report(database, out, assessment or [], form, previous)}")


@app.command(epilog="Example: groundfish export --format xlsx --out results")
def export(
    form: Annotated[
        ExportFormat, typer.Option("--format", help="stockplotr is the long table of NOAA's package.")
    ] = ExportFormat.parquet,
    database: Database = DEFAULT_DATABASE,
    out: Annotated[Path, typer.Option(help="The folder to write to.")] = Path("export"),
    assessment: Assessments = None,
) -> None:
    """Write the marts as files."""
    from groundfish.export import export_marts

    print(*export_marts(database, out, form, assessment or []), sep="\n")


@app.command(epilog="Example: groundfish diff old.duckdb new.duckdb --format markdown --fail-above 10")
def diff(
    old: Annotated[Path, typer.Argument(help="The earlier database.")],
    new: Annotated[Path, typer.Argument(help="The later database.")],
    form: Annotated[DiffFormat, typer.Option("--format", help="markdown suits a pull request.")] = DiffFormat.table,
    fail_above: Annotated[
        float | None,
        typer.Option(metavar="PERCENT", min=0, help="Exit with 1 if a limit or biomass moves by more, or is gone."),
    ] = None,
) -> None:
    """Show which inputs changed, and how the limits, biomass and status moved."""
    from groundfish.diff import compare

    changes = compare(old, new)
    print(changes.as_markdown() if form == DiffFormat.markdown else changes.as_text())
    if changes.limits and form != DiffFormat.markdown:
        print(f"\nTo see what moved the limits, run: groundfish bridge {old} {new}")
    if fail_above is not None and (moved := changes.moved_beyond(fail_above)):
        raise GroundfishError(f"Moved by more than {fail_above:g}%: {'; '.join(moved)}.")


app.command(
    "what-if",
    epilog='Example: groundfish what-if bsai_shortraker_2012 "update components set natural_mortality = 0.04"',
)(what_if)
app.command(epilog="Example: groundfish bridge old.duckdb new.duckdb")(bridge)


@app.command(epilog="Example: groundfish trace marts.harvest_specs.abc")
def trace(
    column: Annotated[str, typer.Argument(help="The column, as schema.table.column.")],
    database: Database = DEFAULT_DATABASE,
) -> None:
    """Show the models, functions and input columns that a column's values come from."""
    from groundfish.trace.lineage import describe_lineage

    print(describe_lineage(database, column))


def main() -> None:
    prepare_streams()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that a build that is told to stop tidies up
    try:
        # SQL that starts with a comment is no option, since no option's name holds a space.
        app([" " + each if re.match(r"--[^=]*\s|--\W.*\n", each) else each for each in sys.argv[1:]])
    except Exception as error:
        if os.environ.get("GROUNDFISH_DEBUG"):
            raise
        if isinstance(error, OSError):
            sys.exit(f"{error.filename or 'A file'}: {error.strerror or error}.")
        if isinstance(error, GroundfishError):
            sys.exit(str(error))
        sys.exit(
            f"groundfish failed unexpectedly: {error!r}\nSet GROUNDFISH_DEBUG=1 to see where, and please report it."
        )
