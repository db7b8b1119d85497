"""Gives one spelling to names that differ only in case, spacing or the leading zeros that a spreadsheet dropped."""

import unicodedata
from collections import defaultdict

import polars as pl

from groundfish_udfs.inputs.schema import Column, Schema

_PROSE = {
    "stock",
    "citation",
    "note",
    "value",
    "trip",
    "input",
    "assumed",
    "reason",
    "parameter",
    "wkt",
    "predict_at",
    "place",
    "change",
    "name",
}
_RESERVED = ("total", "all", "recommended")

Spellings = dict[str, str]  # by folded name


def fold(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).casefold().split())


def unify_names(frames: dict[str, pl.DataFrame], schema: Schema) -> dict[str, pl.DataFrame]:
    """The table that declares a name decides its spelling; for an undeclared kind, the commonest spelling wins."""
    frames = dict(frames)
    known: dict[tuple[str, str], Spellings] = defaultdict(dict)  # by assessment and kind of name
    columns = [
        (table, schema.tables[table].columns[name])
        for table, frame in frames.items()
        for name in frame.columns
        if frame.height and name != "_line" and _is_name(schema.tables[table].columns[name])
    ]
    for table, column in sorted(columns, key=lambda pair: (pair[1].name != "assessment", _is_reference(*pair))):
        frame, name = frames[table], column.name
        kind = _kind(column.references.split(".")[1] if column.references else name)
        owner = pl.lit("") if kind == "assessment" else pl.col("assessment")
        counts = frame.group_by(owner.alias("owner"), pl.col(name).alias("text")).len().drop_nulls()
        changes = []
        for assessment, text, _ in counts.sort("len", "text", descending=[True, False]).iter_rows():
            spelling = _spelling(text, known[assessment, kind], _is_reference(table, column))
            if spelling != text:
                changes.append((assessment, text, spelling))
        frames[table] = _respell(frame, name, owner, changes)
    if "settings" in frames:
        frames["settings"] = _respell_settings(frames["settings"], known, schema)
    return frames


def _kind(name: str) -> str:
    return "gear" if name in ("fleet", "survey") else name


def _is_name(column: Column) -> bool:
    return column.data_type == "varchar" and not column.values and column.name not in _PROSE


def _is_reference(table: str, column: Column) -> bool:
    return column.references not in (None, f"{table}.{column.name}")


def _spelling(text: str, known: Spellings, is_reference: bool) -> str:
    folded = fold(text)
    if folded in _RESERVED:
        return folded
    if not is_reference:
        return known.setdefault(folded, text)
    padded = [spelling for spelling in known.values() if text.isdigit() and spelling.lstrip("0") == text]
    return known.get(folded) or (padded[0] if len(padded) == 1 else text)


def _respell(frame: pl.DataFrame, name: str, owner: pl.Expr, changes: list[tuple[str, str, str]]) -> pl.DataFrame:
    if not changes:
        return frame
    mapping = {f"{assessment}\0{text}": spelling for assessment, text, spelling in changes}
    return frame.with_columns((owner + "\0" + pl.col(name)).replace_strict(mapping, default=pl.col(name)).alias(name))


def _respell_settings(frame: pl.DataFrame, known: dict[tuple[str, str], Spellings], schema: Schema) -> pl.DataFrame:
    """A setting such as second_survey or density_model holds a name of the kind that its last word says."""
    names = {
        name
        for method in schema.methods.values()
        for name, column in method.settings.items()
        if column.data_type == "varchar"
    }
    changes = [
        (assessment, value, _spelling(value, known[assessment, _kind(setting.split("_")[-1])], is_reference=True))
        for assessment, setting, value in frame.select("assessment", "setting", "value").drop_nulls().iter_rows()
        if setting in names
    ]
    return _respell(frame, "value", pl.col("assessment"), [change for change in changes if change[1] != change[2]])
