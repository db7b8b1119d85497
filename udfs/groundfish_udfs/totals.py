"""Knows a total by its arithmetic, whatever it is called."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from groundfish_udfs.declare import Array, NonNegative, udf

_MOST_MEMBERS = 13  # with more, only the sum of all the others is tried
_FEWEST_PERIODS = 3  # for a sum of only some of the others, since one of many such sums may match by chance


@dataclass(frozen=True)
class Cell:
    member: str  # What has the value, such as an area, a fleet or a component.
    period: str  # A label, such as the year.
    value: NonNegative  # The amount, in the same unit for all.


@dataclass(frozen=True)
class Total:
    member: str  # The member that is a total.
    parts: list[str]  # The members that sum to it.


@udf
def find_totals(cells: Annotated[list[Cell], "Each member's value in each period, such as a year."]) -> list[Total]:
    """The members that equal the sum of two or more others, to rounding, in every period in which they have a value."""
    members, rows = np.unique([cell.member for cell in cells], return_inverse=True)
    periods, columns = np.unique([cell.period for cell in cells], return_inverse=True)
    table = np.zeros((len(members), len(periods)))
    np.add.at(table, (rows, columns), [cell.value for cell in cells])
    totals = []
    for i, member in enumerate(members.tolist()):
        filled = table[:, table[i] > 0]
        others = np.flatnonzero((np.arange(len(members)) != i) & filled.any(axis=1))
        if (parts := _parts_of(filled[i], filled[others])) is not None:
            totals.append(Total(member, members[others[parts]].tolist()))
    return totals


def _parts_of(whole: Array, others: Array) -> np.ndarray | None:
    n = len(others)
    if n < 2:
        return None
    tries_some = n < _MOST_MEMBERS and len(whole) >= _FEWEST_PERIODS
    choices = np.arange(2**n - 1, 0, -1)[:, None] >> np.arange(n) & 1 if tries_some else np.ones((1, n), dtype=int)
    # Each figure may be off by half of the last digit that the whole was rounded to.
    digit = next((10.0**-d for d in range(4) if np.allclose(whole, whole.round(d), rtol=1e-12, atol=0)), 0.0)
    rounding = np.minimum(digit / 2 * (choices.sum(axis=1, keepdims=True) + 1), 0.1 * whole)
    slack = np.maximum(rounding, 5e-4 * whole)
    for i in np.flatnonzero((np.abs(choices @ others - whole) <= slack).all(axis=1)):
        # Two equal fleets are no total, even beside a third too small to see.
        if (whole - others[choices[i] == 1].max(axis=0) > slack[i]).any():
            return choices[i] == 1
    return None
