"""Input files of AD Model Builder programs: numbers read in order, in which line breaks mean nothing."""

import math
from pathlib import Path

import numpy as np

from groundfish.importers import read_text
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError


def as_number(word: str) -> float | None:
    try:
        return value if math.isfinite(value := float(word)) else None
    except ValueError:
        return None


class Numbers:
    def __init__(self, path: Path) -> None:
        self.name = path.name
        self.advice = ""  # ends the message of any fault
        lines = enumerate(read_text(path).splitlines(), 1)
        self._words = [(line, word) for line, text in lines for word in text.partition("#")[0].split()]
        self._next = 0
        self._before = self._reading = "the start of the file"

    def word(self, what: str) -> str:
        if what != self._reading:
            self._before, self._reading = self._reading, what
        if self._next >= len(self._words):
            raise GroundfishError(f"{self.name} ends before {what}. Is it the whole file?")
        self._next += 1
        return self._words[self._next - 1][1]

    def number(self, what: str) -> float:
        word = self.word(what)
        if (value := as_number(word)) is None:
            raise self.fault(f"'{word}' is not a number, but should be {what}.")
        return value

    def peek(self, ahead: int = 0) -> float | None:
        """A number not yet read, or none at a word or the end."""
        place = self._next + ahead
        return as_number(self._words[place][1]) if place < len(self._words) else None

    def between(self, what: str, least: float, most: float) -> float:
        if not least <= (value := self.number(what)) <= most:
            raise self._misfit(what, value, f"from {least:g} to {most:g}" if most < math.inf else f"{least:g} or more")
        return value

    def positive(self, what: str) -> float:
        if (value := self.number(what)) <= 0:
            raise self._misfit(what, value, "above 0")
        return value

    def exactly(self, what: str, expected: int) -> None:
        if (value := self.number(what)) != expected:
            raise self._misfit(what, value, str(expected))

    def whole(self, what: str, least: int = 0, most: int = 2200) -> int:
        value = self.number(what)
        if not value.is_integer() or not least <= value <= most:
            raise self._misfit(what, value, f"a whole number from {least} to {most}")
        return int(value)

    def wholes(self, what: str, count: int, least: int = 0) -> list[int]:
        return [self.whole(what, least) for _ in range(count)]

    def array(self, what: str, *shape: int) -> Array:
        return np.array([self.number(what) for _ in range(math.prod(shape))]).reshape(shape)

    def only(self, what: str, *supported: float) -> float:
        """An option of the program, of which the engine has these values."""
        if (value := self.number(what)) not in supported:
            raise self.fault(f"{what} is {value:g}; only {' or '.join(f'{v:g}' for v in supported)} can be imported.")
        return value

    def rest(self) -> list[str]:
        """The words not yet read, to tell one layout from another."""
        return [word for _, word in self._words[self._next :]]

    def require_count(self, expected: int, layout: str) -> None:
        """Of the numbers not yet read, where that is known beforehand."""
        if (count := len(self._words) - self._next) != expected:
            raise self.whole_fault(
                f"{layout}, which makes {expected} numbers, and there are {count}. Compare each block with its count, "
                "and check that the files are of one run."
            )

    def fault(self, message: str) -> GroundfishError:
        return GroundfishError(f"{self.name}, line {self._words[self._next - 1][0]}: {message} {self.advice}".rstrip())

    def whole_fault(self, message: str) -> GroundfishError:
        """One that no single line holds."""
        return GroundfishError(f"{self.name}: {message}")

    def _misfit(self, what: str, value: float, expected: str) -> GroundfishError:
        return self.fault(
            f"{what} is {value:g}, and should be {expected}. Correct it, or check that the block before it, "
            f"{self._before}, has as many numbers as the counts above it say."
        )
