"""A sheet as an input table: its columns found by name, and their values in plain spelling."""

from collections.abc import Callable
from difflib import get_close_matches
from functools import partial

import polars as pl

from groundfish.readers import spellings
from groundfish.readers.annotations import without_annotations
from groundfish.readers.sheets import Sheet, fold_name, is_percent_heading
from groundfish_udfs.inputs.faults import Fault
from groundfish_udfs.inputs.schema import Column, Schema, Table

_SEXES = {
    "f": "female",
    "m": "male",
    "females": "female",
    "males": "male",
    "both": "all",
    "combined": "all",
    "u": "all",
    "unknown": "all",
}
_WEIGHT_UNITS = {"mt": "t", "tonnes": "t", "tonne": "t", "lbs": "lb", "pounds": "lb"}
_MOST_ROWS_SEARCHED = 10**5  # in a larger file, a second header is refused as values that are not numbers
_BLANKS = " \t\n\u00a0\u200b\ufeff"
_OTHER_UNITS = ("kg", "lb", "lbs", "g", "t", "mt", "kt", "cm", "mm", "m", "ft", "km", "")


def find_columns(sheet: Sheet, table: Table) -> tuple[dict[str, int], list[Fault]]:
    """Each column's position. An extra column is passed over, unless it looks like an absent one misspelt."""
    by_fold = {fold_name(name): name for name in table.columns}
    own = {by_fold.get(fold_name(heading)) for heading in sheet.header}
    synonyms = {word: name for name in table.columns if name not in own for word in _synonyms(name)}
    positions: dict[str, int] = {}
    extra, faults = [], []
    fault = partial(Fault, sheet.place, sheet.header_line or None)
    for position, heading in enumerate(sheet.header):
        name = (synonyms | by_fold).get(fold_name(heading))
        if name in positions:
            faults.append(fault(name, heading, "heads two columns.", "Keep one of them."))
        elif name:
            positions[name] = position
        elif heading.strip():
            extra.append(heading.strip())
    absent = {fold: name for fold, name in by_fold.items() if name not in positions}
    for heading in extra:
        if meant := _meant(heading, absent):
            remedy = (
                f"If it is {meant}, rename it, and convert its values if need be: {table.columns[meant].description}"
            )
            faults.append(
                fault(
                    None, heading, f"is not a column of {table.name}.", f"{remedy} If not, give it a less similar name."
                )
            )
            absent.pop(fold_name(meant))
        else:
            faults.append(fault(None, heading, f"is not a column of {table.name}, and is not read.", "", is_note=True))
    for name in absent.values():
        if table.columns[name].required and name != "assessment":  # a folder with one assessment needs none
            faults.append(fault(name, None, "is absent.", f"Add it: {table.columns[name].description}"))
    return positions, faults


def _synonyms(name: str) -> list[str]:
    if name.endswith("_t"):
        return [fold_name(name[:-2] + unit) for unit in ("mt", "tonnes", "metric tons")]
    return ["strata", "stratum"] if name == "area" else []


def _meant(heading: str, absent: dict[str, str]) -> str | None:
    for name in absent.values():
        stem, _, unit = name.rpartition("_")
        if unit in _OTHER_UNITS and fold_name(heading) in {fold_name(stem + other) for other in _OTHER_UNITS}:
            return name
    nearest = get_close_matches(fold_name(heading), absent, n=1, cutoff=0.8)
    return absent[nearest[0]] if nearest else None


def plain_table(
    sheet: Sheet, table: Table, positions: dict[str, int], schema: Schema
) -> tuple[pl.DataFrame, list[Fault]]:
    """It takes the cells out of the sheet, so that a large file is in memory only once."""
    if sheet.cells.is_empty():
        return pl.DataFrame(schema=dict.fromkeys(positions, pl.String) | {"_line": pl.Int64}), []
    frame = pl.DataFrame({name: sheet.cells[str(i)] for name, i in positions.items()} | {"_line": sheet.cells["_line"]})
    sheet.cells = sheet.cells.clear()
    for name in _untidy_columns(frame):  # the others are not copied
        text = pl.col(name).str.strip_chars(_BLANKS)
        frame = frame.with_columns(pl.when(~text.is_in(spellings.MISSING)).then(text))
    if not (is_filled := frame.select(pl.any_horizontal(pl.exclude("_line").is_not_null())).to_series()).all():
        frame = frame.filter(is_filled)
    frame, faults = _without_headers(sheet, frame, table)
    frame, notes = without_annotations(sheet.place, frame, table)
    faults += notes
    speller = _Speller(sheet, frame, [name for name in positions if table.columns[name].is_number or name == "value"])
    columns = {
        name: speller.plain(frame, name, table.columns[name], is_percent_heading(sheet.header[i]))
        for name, i in positions.items()
    }
    if table.name == "settings":
        columns["setting"] = frame["setting"].str.to_lowercase().str.replace_all(r"[\s-]+", "_")
        columns["value"] = _plain_settings(
            frame.with_columns(columns["setting"], pl.col("value").cast(pl.String)), speller, schema
        )
    return frame.with_columns(**columns), faults + speller.faults


def _without_headers(sheet: Sheet, frame: pl.DataFrame, table: Table) -> tuple[pl.DataFrame, list[Fault]]:
    """A header lower down starts a block that may have other columns, so it is refused by name."""
    names = [fold_name(name) for name in table.columns]
    texts = [name for name, kind in frame.schema.items() if kind == pl.String]
    if len(texts) < 2 or frame.height > _MOST_ROWS_SEARCHED:
        return frame, []
    folded = pl.col(texts).str.to_lowercase().str.replace_all(r"[\W_]+", "")
    is_header = frame.select(pl.sum_horizontal(folded.is_in(names)) >= max(2, 0.6 * len(texts))).to_series()
    remedy = f"Put all rows under one header, or move this block to a file named {table.name}+more."
    faults = [
        Fault(sheet.place, line, None, None, "is a second header.", remedy) for line in frame.filter(is_header)["_line"]
    ]
    return frame.filter(~is_header) if faults else frame, faults


def _untidy_columns(frame: pl.DataFrame) -> list[str]:
    """Those with blanks round a value, or with a word for a missing one."""
    texts = pl.col(pl.String)
    found = frame.select((texts.str.contains(f"^[{_BLANKS}]|[{_BLANKS}]$") | texts.is_in(spellings.MISSING)).any())
    return [column.name for column in found if column[0]]


def _plain_settings(frame: pl.DataFrame, speller: "_Speller", schema: Schema) -> pl.Series:
    declared = {name: column for method in schema.methods.values() for name, column in method.settings.items()}
    parts = [
        rows.with_columns(value=speller.plain(rows, "value", declared[name], as_text=True))
        if name in declared
        else rows
        for (name,), rows in frame.group_by("setting")
    ]
    return pl.concat([frame.clear(), *parts]).sort("_line")["value"]


class _Speller:
    """A reading that changes a value's scale needs the agreement of its whole column, and is reported."""

    def __init__(self, sheet: Sheet, frame: pl.DataFrame, number_columns: list[str]) -> None:
        self.sheet = sheet
        self.faults: list[Fault] = []
        marked = {
            name: frame[name].filter(frame[name].str.contains("[.,]"))
            for name in number_columns
            if frame[name].dtype == pl.String
        }
        # A comma anywhere calls for a look at every value; without one, a few show the decimal point.
        has_comma = any(values.str.contains(",", literal=True).any() for values in marked.values())
        self.marks_by_column = {
            name: spellings.decimal_marks(values.unique() if has_comma else values[:1000])
            for name, values in marked.items()
        }
        self.marks = set().union(*self.marks_by_column.values())
        if not self.marks and sheet.delimiter != ";" and (sheet.delimiter == "," or not has_comma):
            self.marks = {"."}

    def report(self, frame: pl.DataFrame, name: str, texts: list[str], *fault: str, is_note: bool = False) -> None:
        """A fault at each line that holds one of the texts, or a note at the first."""
        rows = frame.select("_line", pl.col(name).cast(pl.String)).filter(pl.col(name).is_in(texts))
        for line, text in rows.head(1 if is_note else rows.height).iter_rows():
            self.faults.append(Fault(self.sheet.place, line, name, text, fault[0], fault[1], is_note))

    def plain(
        self, frame: pl.DataFrame, name: str, column: Column, in_percent: bool = False, as_text: bool = False
    ) -> pl.Series:
        cells = frame[name]
        if column.is_number and not as_text and not in_percent and (cells.dtype != pl.String or self.marks == {"."}):
            numbers = cells.cast(pl.Float64, strict=False)
            if numbers.null_count() == cells.null_count():
                return numbers
        if cells.dtype != pl.String:
            cells = cells.cast(pl.String).str.strip_suffix(".0")
        respell = self._respelling(frame.with_columns(cells), name, column, in_percent)
        if respell is None:
            return cells
        plain = {}
        for text in cells.drop_nulls().unique():
            try:
                plain[text] = respell(text)
            except spellings.Ambiguous as readings:
                plain[text] = str(readings).split()[0]  # a stand-in, so that other checks go on
                remedy = (
                    "Write dates as 2015-08-16."
                    if column.data_type == "date"
                    else "Write it with no thousands mark, and with other than three decimals."
                )
                self.report(frame.with_columns(cells), name, [text], f"is ambiguous: it may mean {readings}.", remedy)
        return cells.replace(plain) if plain else cells

    def _decimal_mark(self, frame: pl.DataFrame, name: str) -> str | None:
        """Under the other mark, a value such as 52,900 is a thousand times as large or as small."""
        texts = frame[name].drop_nulls().unique(maintain_order=True).to_list()
        own = spellings.decimal_marks(texts)
        mark, unsure = _only(own or self.marks), [text for text in texts if spellings.has_two_readings(text)]
        if not unsure or mark is None:
            return mark
        proofs = [text for text in texts if spellings.decimal_marks([text])]
        others = set().union(*(marks for other, marks in self.marks_by_column.items() if other != name))
        is_unusual = mark == "," and self.sheet.delimiter != ";"
        is_in_doubt = mark not in others and (others or (is_unusual and 2 * len(proofs) <= len(unsure) + 1))
        if proofs and is_in_doubt and (shrunk := [text for text in unsure if mark in text]):
            problem = f"would make '{mark}' the column's decimal mark, and so {shrunk[0]} a number under 1,000."
            self.report(frame, name, proofs, problem, "Correct it, or use one decimal mark in the whole file.")
        elif mark == ",":
            problem = "is read with a decimal comma and points between thousands, as other values in the file show."
            self.report(frame, name, unsure, problem, "", is_note=True)
        return mark

    def _question_percent(self, frame: pl.DataFrame, name: str, mark: str | None) -> None:
        """Under a heading with %, values that could all be fractions may be either."""
        bare = [text for text in frame[name].drop_nulls().unique() if not text.endswith("%")]
        sizes = [size for text in bare if (size := spellings.size_of(text, mark))]
        if sizes and max(sizes) <= 1:
            problem = "is ambiguous: its heading says percent, and no value in the column is above 1."
            remedy = "If they are fractions, take % out of the heading. If they are percentages, write % after each."
            self.report(frame, name, bare, problem, remedy)
        else:
            self.report(frame, name, bare, "is read as a percentage, as its heading says.", "", is_note=True)

    def _respelling(
        self, frame: pl.DataFrame, name: str, column: Column, in_percent: bool
    ) -> Callable[[str], str] | None:
        cells = frame[name]
        if column.is_number:
            mark = self._decimal_mark(frame, name)
            if in_percent and column.is_ratio:
                self._question_percent(frame, name, mark)
            return partial(
                spellings.plain_number,
                mark=mark,
                is_whole=column.data_type == "integer",
                is_ratio=column.is_ratio,
                in_percent=in_percent,
            )
        if column.data_type == "date":
            return partial(spellings.plain_date, order=_only(spellings.date_orders(cells.drop_nulls().unique())))
        if column.data_type == "boolean":
            return spellings.plain_truth
        if column.values:
            synonyms = _SEXES if column.name == "sex" else _WEIGHT_UNITS if column.name == "unit" else {}
            choices = {fold_name(choice): choice for choice in column.values} | synonyms
            return lambda text: choices.get(fold_name(text), text)
        return None


def _only(options: set[str]) -> str | None:
    return next(iter(options)) if len(options) == 1 else None
