"""What people add to a table that is no part of its data: footnotes, their marks, and rows kept for empty years."""

import polars as pl

from groundfish_udfs.inputs.faults import Fault
from groundfish_udfs.inputs.schema import Table

MARKS = "*†‡¹²³⁴ᵃᵇᶜ"
_MARKED = {"year": rf"^(\d{{4}})\s*[{MARKS}]+$", "tier": r"^(?i:tier\s*)?([1-6])\s*[abcABC]?$"}
_FOOTNOTE = rf"(?i)^([{MARKS}#]|```|(notes?|sources?)\s*:)"


def without_annotations(place: str, frame: pl.DataFrame, table: Table) -> tuple[pl.DataFrame, list[Fault]]:
    """The frame's cells are still text, and each change has a note."""
    notes = []

    def note(rows: pl.DataFrame, column: str | None, value: str | None, problem: str) -> None:
        notes.append(Fault(place, rows["_line"][0], column, value, problem, "", is_note=True))

    while frame.height > 1 and (text := _footnote(frame.tail(1), table)):
        note(frame.tail(1), None, text, "stands under the table, and is passed over as a footnote.")
        frame = frame.head(-1)
    for name, pattern in _MARKED.items():
        if (
            frame.schema.get(name) == pl.String
            and table.columns[name].is_number
            and frame[name].str.contains(pattern).any()
        ):
            plain = frame[name].str.replace(pattern, "$1")
            if (marked := frame.filter(plain != frame[name])).height:
                why = "the letter is a result" if name == "tier" else "the mark is a footnote's"
                note(marked, name, marked[name][0], f"is read as the number alone: {why}.")
                frame = frame.with_columns(plain)
    if table.name == "survey_indices" and "value" in frame.columns:
        is_empty = pl.all_horizontal(pl.col(name).is_null() for name in ("value", "cv", "se") if name in frame.columns)
        if (empty := frame.filter(is_empty)).height:
            others = f", like {empty.height - 1} more" * (empty.height > 1)
            note(empty, None, None, f"has no estimate and no error{others}, and is read as a year with no survey.")
            frame = frame.filter(~is_empty)
    return frame, notes


def _footnote(row: pl.DataFrame, table: Table) -> str | None:
    """In a table whose rows need numbers, it shows two signs of three: a mark, a sentence, and no other cell."""
    if not any(column.required and column.is_number for column in table.columns.values()):
        return None
    cells = row.drop("_line").row(0)
    if any(cell is not None and not isinstance(cell, str) for cell in cells):
        return None
    texts = pl.Series([cell for cell in cells if cell is not None], dtype=pl.String)
    is_marked, is_sentence = (texts.head(1).str.contains(start).any() for start in (_FOOTNOTE, r"^\S+( \S+){3}"))
    is_alone = len(texts) == 1 < len(cells)
    return ", ".join(texts) if is_marked + is_sentence + is_alone >= 2 else None
