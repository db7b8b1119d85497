"""The Statewide Harvest Survey workbook.

Sheets such as gui_har and guihar_se have years down and areas across, under a few title rows. A sheet of standard
errors goes on with a second block of variances. Sheets such as gui_resp have one row per year and area.
"""

from typing import Any

from groundfish.importers.adfg_areas import full_name
from groundfish.readers import sheets, spellings
from groundfish.writing import Row
from groundfish_udfs.errors import GroundfishError

Cells = dict[tuple[int, str], float]  # by year and area


def is_survey(workbook: Any) -> bool:
    return "guihar" in map(sheets.fold_name, workbook.sheet_names)


def last_survey_year(workbook: Any, file_name: str) -> int:
    return max((year for year, _ in _block(workbook, file_name, "gui_har")[2]), default=0)


def read_survey(workbook: Any, file_name: str, last_year: int = 9999) -> list[Row]:
    rows = []
    for prefix, user_group in (("gui", "guided"), ("pri", "unguided")):
        blocks = {
            name: _wide(*_block(workbook, file_name, prefix + name, last_year))
            for name in ("_har", "har_se", "_cat", "cat_se")
        }
        _, _, lines = _block(workbook, file_name, f"{prefix}_resp", last_year)
        responses = {(year, full_name(str(cells[0]).strip())): cells[1] for year, cells in lines}
        for key, harvest in blocks["_har"].items():
            if lacking := [prefix + name for name, block in blocks.items() if key not in block]:
                raise GroundfishError(f"{file_name}, sheet {lacking[0]}: there is no value for {key[1]} in {key[0]}.")
            rows.append(
                {
                    "year": key[0],
                    "survey_area": key[1],
                    "user_group": user_group,
                    "harvest_fish": harvest,
                    "harvest_variance": blocks["har_se"][key] ** 2,
                    "catch_fish": blocks["_cat"][key],
                    "catch_variance": blocks["cat_se"][key] ** 2,
                    "responses": _number(responses.get(key), f"{file_name}, sheet {prefix}_resp") or 0,
                }
            )
    return rows


def _block(workbook: Any, file_name: str, name: str, last_year: int = 9999) -> tuple[str, list, list[tuple[int, list]]]:
    """A sheet's first block: its place, its headings after the year, and each year's cells."""
    found = [sheet for sheet in workbook.sheet_names if sheets.fold_name(sheet) == sheets.fold_name(name)]
    if not found:
        raise GroundfishError(f"{file_name} has no sheet {name}. Is it the whole workbook?")
    place, rows = f"{file_name}, sheet {found[0]}", workbook.rows(found[0])
    headers = [i for i, row in enumerate(rows) if str(row[0]).strip().lower() == "year"]
    if not headers:
        raise GroundfishError(f"{place} has no row that starts with YEAR.")
    lines: list[tuple[int, list]] = []
    for row in rows[headers[0] + 1 : headers[1] if len(headers) > 1 else None]:
        if (year := str(row[0]).strip().removesuffix(".0")).isdigit() and int(year) <= last_year:
            lines.append((int(year), row[1:]))
    return place, rows[headers[0]][1:], lines


def _wide(place: str, headings: list, lines: list[tuple[int, list]]) -> Cells:
    cells: Cells = {}
    for year, row in lines:
        for heading, cell in zip(headings, row, strict=True):
            area = full_name(str(heading or "").strip())
            if area not in ("", "TOTAL") and (value := _number(cell, f"{place}, {area} in {year}")) is not None:
                cells.setdefault((year, area), value)  # a year that comes again is in the block of variances
    return cells


def _number(cell: str | float | None, place: str) -> float | None:
    if not isinstance(cell, str):
        return cell
    if cell.strip() in spellings.MISSING:
        return None
    try:
        return float(spellings.plain_number(cell.strip(), ".", is_whole=False, is_ratio=False))
    except ValueError:
        raise GroundfishError(f"{place}: '{cell}' is not a number. Correct it.") from None
