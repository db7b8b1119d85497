"""The sections of a Report.sso, as rows whose columns are found by name."""

import math
import re
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

import numpy as np

from groundfish.importers import read_text
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError

_OLDER_NAMES = {"gender": "sex", "year": "yr", "name": "fleet_name"}
# The names that vary between versions, by their start.
_VARIED = {"mean_body_wt(begin)": "MEAN_BODY_WT(Begin)", "biology_at_age": "Biology_at_age_in_endyr"}
_EMPTY = re.compile(r"_|na|[-+]?(nan.*|inf|1\.#.*)", re.IGNORECASE)


@dataclass(frozen=True)
class Line:
    """One row of a section."""

    place: str
    columns: dict[str, int]
    words: list[str]

    def word(self, column: str) -> str:
        if column not in self.columns:
            raise GroundfishError(f"{self.place} has no column {column}. Use the file as Stock Synthesis wrote it.")
        if self.columns[column] >= len(self.words):
            raise GroundfishError(f"{self.place} ends before the column {column}. Copy the whole file again.")
        return self.words[self.columns[column]]

    def optional(self, column: str) -> float | None:
        if self.columns.get(column, len(self.words)) >= len(self.words) or _EMPTY.fullmatch(self.word(column)):
            return None
        return self.number(column)

    def number(self, column: str) -> float:
        return _number(self.word(column), f"{self.place}, column {column}")

    @property
    def year(self) -> int:
        return int(self.number("yr"))

    def at_age(self, n_ages: int) -> Array:
        values = np.array([self.number(str(age)) for age in range(n_ages)])
        if values.min() < 0:
            raise GroundfishError(f"{self.place} has {values.min():g} at age {values.argmin()}. Check the run.")
        return values


def _number(word: str, place: str) -> float:
    try:
        value = float(word)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise GroundfishError(f"{place}: '{word}' is not a number. Check that the run finished, and copy it again.")
    return value


class Report:
    def __init__(self, path: Path) -> None:
        self.file = path.name
        self._lines = read_text(path).splitlines()
        self._starts: dict[str, int] = {}  # the first line that begins with each word
        for i, line in enumerate(self._lines):
            word = (line.split(None, 1) or [""])[0].rstrip(":")
            if word[:1].isalpha():
                name = next((name for start, name in _VARIED.items() if word.lower().startswith(start)), word)
                self._starts.setdefault(name, i)

    def start(self, section: str) -> int:
        if section not in self._starts:
            raise GroundfishError(
                f"{self.file} has no section {section}: it is switched off, or the file is cut short. "
                "Run the model again with detailed output in starter.ss, and import the whole Report.sso."
            )
        return self._starts[section]

    def words_after(self, name: str) -> list[str]:
        return self._lines[self._starts[name]].split()[1:] if name in self._starts else []

    def value(self, name: str) -> float | None:
        words = self.words_after(name)
        return _number(words[0], f"{self.file}, {name}") if words and not _EMPTY.fullmatch(words[0]) else None

    def rows(self, section: str, *first_words: str, holding: str = "") -> list[Line]:
        """The table whose header begins with one of the words, and has the column `holding` if one is named."""
        start, lines = self.start(section), self._lines
        for top in range(start + 1, len(lines)):
            header = [_OLDER_NAMES.get(word, word) for word in lines[top].lower().split()]
            if header and header[0] in first_words and (not holding or holding in header):
                break
            if len(header) > 1 and header[1].startswith("report:"):
                return []
        else:
            return []
        columns = {name: header.index(name) for name in header}
        body = list(takewhile(lambda line: line.strip()[:1] not in ("", "#", "_"), lines[top + 1 :]))
        if top + 1 + len(body) == len(lines) and (not body or len(body[-1].split()) < len(header)):
            raise GroundfishError(f"{self.file} is cut short, within {section}. Copy the whole file again.")
        return [
            Line(f"{self.file}, line {top + 2 + i} ({section})", columns, line.split()) for i, line in enumerate(body)
        ]

    def filled(self, section: str, *first_words: str) -> list[Line]:
        if not (rows := self.rows(section, *first_words)):
            raise GroundfishError(
                f"{self.file} has no table under {section}: it is switched off, or the file is cut short. "
                "Run the model again with detailed output in starter.ss, and import the whole Report.sso."
            )
        return rows

    def years_marked(self, section: str, mark: str) -> list[int]:
        """Of the first rows after the section's name that begin with a year and hold the word."""
        years: list[int] = []
        for line in self._lines[self.start(section) :]:
            words = line.split()
            if mark in words and words[0].isdigit():
                years.append(int(words[0]))
            elif years:
                break
        return years
