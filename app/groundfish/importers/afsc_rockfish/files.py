"""Tells a run's files apart by how they begin, since authors name them freely and keep outputs beside them."""

from pathlib import Path
from typing import Literal

from groundfish.importers.admb import Numbers, as_number
from groundfish_udfs.errors import GroundfishError

Kind = Literal["bsai data", "gulf data", "gulf control", "maturity"]
_SUFFIXES = (".dat", ".ctl", ".txt")
_MOST_BYTES = 2_000_000  # these files hold some thousands of numbers


def kind_of(path: Path) -> Kind | None:
    try:
        if path.suffix.lower() not in _SUFFIXES or path.stat().st_size > _MOST_BYTES:
            return None
        words = Numbers(path).rest()
    except (GroundfishError, OSError):
        return None
    head = [as_number(word) for word in words[:6]]
    if len(head) < 6:
        return None

    def within(*ranges: tuple[int, int]) -> bool:
        return all(x is not None and low <= x <= high for x, (low, high) in zip(head, ranges, strict=False))

    year, count = (1800, 2200), (3, 500)
    if within(year, year, year, (0, 50), count, count):
        return "bsai data"
    if within(year, year, (0, 50), count, count):
        return "gulf data"
    if head[0] is None and words[1].lower().endswith(".dat") and head[2] is not None:
        return "gulf control"
    return "maturity" if head[0] is not None and len(words) == 1 + 6 * head[0] else None


class Found:
    def __init__(self, paths: list[Path]) -> None:
        self._kinds = {path: kind_of(path) for path in paths}
        self.is_gulf = not self._of("bsai data") and bool(self._of("gulf data") or self._of("gulf control"))

    def data(self, named: str = "") -> Numbers:
        """One that begins wrongly is still found by its name, so that reading it can say what is wrong."""
        found = self._of("gulf data" if self.is_gulf else "bsai data") or [
            path for path in self._unknown(".dat") if not _has(path, "proj") and not _is_maturity(path)
        ]
        return self._one("data file (.dat)", [path for path in found if path.name == named] or found)

    def control(self) -> Numbers:
        found = self._of("gulf control") if self.is_gulf else []
        return self._one("control file (.ctl)", found or [p for p in self._unknown(".ctl") if not _has(p, "weight")])

    def series_weights(self) -> Numbers:
        """A run writes the weights for the next one as compweights_new_*.ctl."""
        found = [path for path in self._kinds if path.suffix.lower() == ".ctl" and _has(path, "weight")]
        return self._one("compweights.ctl", [path for path in found if not _has(path, "new")] or found)

    def maturity(self) -> Numbers:
        found = self._of("maturity") or [path for path in self._unknown(".dat") if _is_maturity(path)]
        return self._one("maturity file (mat.dat)", found)

    def _of(self, kind: Kind) -> list[Path]:
        return [path for path, each in self._kinds.items() if each == kind]

    def _unknown(self, suffix: str) -> list[Path]:
        return [path for path, kind in self._kinds.items() if kind is None and path.suffix.lower() == suffix]

    def _one(self, what: str, found: list[Path]) -> Numbers:
        if len(found) != 1:
            raise GroundfishError(
                f"afsc-rockfish needs one {what}, and found {len(found)} among "
                f"{', '.join(path.name for path in found or self._kinds)}. Name the files of one run."
            )
        return Numbers(found[0])


def _has(path: Path, word: str) -> bool:
    return word in path.name.lower()


def _is_maturity(path: Path) -> bool:
    return path.name.lower().startswith("mat")
