"""Signs, in the cells that are passed over, that those which are read mean something else."""

import polars as pl

from groundfish.readers.sheets import Sheet, fold_name
from groundfish_udfs.inputs.faults import Fault
from groundfish_udfs.inputs.schema import Table

# Each way to write a unit, and the ending of the columns that are in it.
_UNITS = {
    word: unit
    for unit, words in {
        "t": "t mt tonne tonnes ton tons metricton metrictons metrictonnes",
        "kg": "kg kgs kilogram kilograms kilos",
        "g": "g gram grams",
        "lb": "lb lbs pound pounds roundlb roundlbs roundpounds netlb netlbs",
        "kt": "kt 1000t 1000mt kilotonnes thousandt thousandtonnes thousandtons 1000lb 1000lbs",
        "thousands": "thousand thousands 1000s million millions billion billions",
        "cm": "cm",
        "mm": "mm",
        "m": "metres meters",
        "ft": "ft feet",
        "fathoms": "fathom fathoms",
        "inches": "inch inches",
        "km": "km",
    }.items()
    for word in words.split()
}


def unread_cells(sheet: Sheet, table: Table, positions: dict[str, int]) -> list[Fault]:
    if sheet.cells.is_empty():
        return []
    faults = []
    for position, heading in enumerate(sheet.header):
        if position not in positions.values() and sheet.cells[str(position)].dtype == pl.String:
            cells = sheet.cells.select(pl.col(str(position)).str.strip_chars().alias("text"), "_line")
            cells = cells.filter(pl.col("text") != "")
            faults += _other_units(sheet, positions, heading, cells)
            before = next((name for name, place in positions.items() if place == position - 1), None)
            if sheet.delimiter == "," and before and table.columns[before].is_number:
                faults += _split_numbers(sheet, before, position, heading, cells)
    return faults


def _other_units(sheet: Sheet, positions: dict[str, int], heading: str, cells: pl.DataFrame) -> list[Fault]:
    """A column that holds nothing but units, of which some are not those of the columns read."""
    if not 0 < cells["text"].n_unique() <= len(_UNITS):
        return []
    first_lines = dict(cells.unique("text", keep="first", maintain_order=True).iter_rows())
    units = {text: _UNITS.get(fold_name(text)) for text in first_lines}
    if None in units.values() and "unit" not in heading.lower():
        return []
    ours = {name.rpartition("_")[2] for name in positions} | ({"t"} if "value" in positions else set())
    problem = "names a unit, and this column is not read: each column has the unit in its name or its description."
    remedy = "Convert the values, and remove this column."
    return [
        Fault(sheet.place, first_lines[text], heading, text, problem, remedy)
        for text, unit in units.items()
        if unit and unit not in ours and "unit" not in positions
    ]


def _split_numbers(sheet: Sheet, name: str, position: int, heading: str, cells: pl.DataFrame) -> list[Fault]:
    """1,057 with no quotes leaves 1 in its own column, and 057 in the next, which otherwise holds no such numbers."""
    tails = cells.filter(pl.col("text").str.contains(r"^\d{3}(\.\d+)?$"))
    is_numeric = cells["text"].cast(pl.Float64, strict=False).count() > tails.height
    if is_numeric or tails.height == sheet.cells.height:
        return []
    heads = sheet.cells.select(pl.col(str(position - 1)).str.strip_chars().alias("head"), "_line")
    found = tails.join(heads, "_line").filter(pl.col("head").str.contains(r"^[1-9]\d{0,2}$"))
    if tails.height == cells.height and found.height < tails.height:  # a sparse column of codes, such as areas
        return []
    remedy = f"If it is one number, remove the comma. If not, remove the column {heading}, which is not read."
    return [
        Fault(sheet.place, line, name, f"{head},{tail}", "is split by its comma into two cells.", remedy)
        for tail, line, head in found.iter_rows()
    ]
