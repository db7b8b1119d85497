"""A fault in the inputs, and how a list of them reads."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from groundfish_udfs.errors import GroundfishError

SHOWN_PER_KIND = 10


@dataclass(frozen=True)
class Fault:
    place: str  # a file, or a workbook and its sheet
    line: int | None
    column: str | None
    value: str | None
    problem: str
    remedy: str
    is_note: bool = False  # worth knowing, and no reason to stop
    assessment: str | None = None  # whose fault it is, where no line tells

    def __str__(self) -> str:
        where = [self.place, self.line and f"line {self.line}", self.column and f"column {self.column}"]
        value = "" if self.value is None else f"'{self.value[:80]}' "
        return f"{', '.join(part for part in where if part)}: {value}{self.problem} {self.remedy}".rstrip()


class InputError(GroundfishError):
    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults = [fault for fault in faults if not fault.is_note]
        count = "1 fault" if len(self.faults) == 1 else f"{len(self.faults)} faults"
        notes = describe([fault for fault in faults if fault.is_note])  # an unread column is often the cause
        super().__init__(f"The inputs have {count}:\n{describe(self.faults)}" + f"\nNotes:\n{notes}" * bool(notes))


def describe(faults: Sequence[Fault]) -> str:
    """One line per fault. A fault repeated down a column is cut short."""
    lines = []
    seen: Counter[tuple[str, str | None, str]] = Counter()
    for fault in sorted(faults, key=lambda fault: (fault.place, fault.line or 0, fault.column or "")):
        kind = fault.place, fault.column, "".join(c for c in fault.problem if c.isalpha())
        seen[kind] += 1
        if seen[kind] <= SHOWN_PER_KIND:
            lines.append(f"  {fault}")
    lines += [
        f"  {place}: {count - SHOWN_PER_KIND} more like the above in column {column}."
        for (place, column, _), count in seen.items()
        if count > SHOWN_PER_KIND
    ]
    return "\n".join(lines)


def raise_on_faults(faults: Sequence[Fault]) -> None:
    if not all(fault.is_note for fault in faults):
        raise InputError(faults)
