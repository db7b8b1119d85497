"""The marts as files."""

from pathlib import Path

import duckdb
import xlsxwriter

from groundfish.database import open_results
from groundfish.outputs import chosen_assessments, claim_folder, file_stems
from groundfish.report.marts import Database, Marts
from groundfish.stockplotr import long_table
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.inputs.values import literal

_SHEET_ROWS = 1_048_575
_FIRST_SHEETS = ("harvest_specs", "assessments")


def export_marts(database: Path, folder: Path, form: str, assessments: list[str]) -> list[str]:
    """Returns what to tell the user."""
    with open_results(database) as connection:
        names = chosen_assessments(connection, assessments)
        claim_folder(folder)
        marts = _marts(connection, names)
        if form == "xlsx":
            _write_workbook(connection, marts, folder / "marts.xlsx")
            return [f"Wrote {folder / 'marts.xlsx'}."]
        if form == "stockplotr":
            results = Database(connection)
            marts = {
                f"{stem}_stockplotr": connection.from_arrow(long_table(Marts(results, name)).to_arrow())
                for name, stem in file_stems(names).items()
            }
        for name, rows in marts.items():
            # Through a file of our own opening, so that no character of the path is read as a pattern.
            with (folder / f"{name}.{'parquet' if form == 'parquet' else 'csv'}").open("wb") as file:
                frame = rows.pl()
                frame.write_parquet(file) if form == "parquet" else frame.write_csv(file)
        messages = [f"Wrote {len(marts)} files to {folder}."]
        if form != "parquet" and any(_looks_like_a_formula(rows) for rows in marts.values()):
            messages.append(
                "Some text starts with =, +, - or @, which a spreadsheet would run. For one, use --format xlsx."
            )
        return messages


def _marts(connection: duckdb.DuckDBPyConnection, assessments: list[str]) -> dict[str, duckdb.DuckDBPyRelation]:
    found = connection.sql("select table_name from duckdb_tables() where schema_name = 'marts' order by all").fetchall()
    marts = {
        name: connection.sql(f'from marts."{name}"') for name in dict.fromkeys([*_FIRST_SHEETS, *(n for (n,) in found)])
    }
    chosen = f"assessment in ({', '.join(map(literal, assessments))})"
    return {name: rows.filter(chosen) if "assessment" in rows.columns else rows for name, rows in marts.items()}


def _looks_like_a_formula(rows: duckdb.DuckDBPyRelation) -> bool:
    texts = [
        f"""regexp_matches("{name}", '^[=+@-]')"""
        for name, kind in zip(rows.columns, rows.types, strict=True)
        if str(kind) == "VARCHAR"
    ]
    return bool(texts and rows.filter(" or ".join(texts)).limit(1).fetchall())


def _write_workbook(
    connection: duckdb.DuckDBPyConnection, marts: dict[str, duckdb.DuckDBPyRelation], path: Path
) -> None:
    """A sheet for each mart with rows, and one that describes their columns."""
    sheets = {name: rows for name, rows in marts.items() if len(rows)}
    if too_long := [name for name, rows in sheets.items() if len(rows) > _SHEET_ROWS]:
        raise GroundfishError(
            f"{too_long[0]} has more rows than a sheet holds. Export one --assessment, or as Parquet."
        )
    sheets["columns"] = connection.sql(
        f"""select table_name as sheet, column_name as "column", comment as meaning from duckdb_columns()
        where schema_name = 'marts' and table_name in ({", ".join(map(literal, sheets))})
        order by table_name, column_index"""
    )
    with path.open("wb") as file, xlsxwriter.Workbook(file, {"constant_memory": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            sheet.add_write_handler(str, lambda target, *cell: target.write_string(*cell))  # never a formula or a link
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(rows.columns) - 1, 18)
            sheet.write_row(0, 0, rows.columns, bold)
            for i, row in enumerate(rows.fetchall(), 1):
                sheet.write_row(i, 0, row)
