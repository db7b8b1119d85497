"""The terms of an additive model as columns of its design matrix, each with its penalty."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
import scipy
from annotated_types import Ge, Le

from groundfish_udfs.declare import Array
from groundfish_udfs.errors import BadArgument, require, suggest

_MOST_KNOTS, _MOST_LEVELS, _GRID = 1000, 2000, 41


@dataclass(frozen=True)
class Term:
    described_in = "cpue_terms"

    name: str  # The term's name.
    kind: Literal["factor", "random", "linear", "smooth"]
    values: list[str]  # One value per record, in the order of years. Numbers are given as text.
    basis_size: Annotated[int, Ge(3), Le(50)] = 4
    predict_at: str | None = None


@dataclass(frozen=True)
class Block:
    """A term's columns. `shown` are the levels or grid of its partial effect, and `at_shown` their rows."""

    name: str
    design: Any  # a sparse matrix with one row per record
    penalty: Array | None
    at_prediction: Array
    shown: Sequence[str | float]
    at_shown: Array
    at_average: Array | None = None  # a factor's levels, mixed as in the records


def block_of(term: Term) -> Block:
    return _levels(term) if term.kind in ("factor", "random") else _numeric(term)


def indicators(which: np.ndarray, n_levels: int) -> Any:
    return scipy.sparse.csc_array((np.ones(len(which)), (np.arange(len(which)), which)), shape=(len(which), n_levels))


def _levels(term: Term) -> Block:
    """A random effect is a ridge on every level, predicted at zero. A factor is measured from its prediction level."""
    found, which, counts = np.unique(term.values, return_inverse=True, return_counts=True)
    levels, rows = found.tolist(), np.eye(len(found))
    require(
        len(levels) <= _MOST_LEVELS, f"term {term.name} has {len(levels)} levels, above the limit of {_MOST_LEVELS}."
    )
    design = indicators(which, len(levels))
    if term.kind == "random":
        return Block(term.name, design, rows, np.zeros(len(levels)), levels, rows)
    base = term.predict_at or levels[np.argmax(counts)]
    require(base in levels, f"term {term.name} has no level '{base}' to predict at. {suggest(base, levels)}")
    others = np.flatnonzero(found != base)
    return Block(
        term.name,
        design[:, others],
        None,
        np.zeros(len(others)),
        levels,
        rows[:, others],
        (counts / counts.sum())[others],
    )


def _numeric(term: Term) -> Block:
    try:
        x = np.array(term.values, dtype=float)
        at = x.mean() if term.predict_at is None else float(term.predict_at)
    except ValueError as error:
        raise BadArgument(f"term {term.name} is {term.kind}, so it needs numbers: {error}.") from None
    knots = np.unique(x)
    fewest = term.basis_size if term.kind == "smooth" else 2
    require(len(knots) >= fewest, f"term {term.name} has {len(knots)} distinct values, and needs {fewest}.")
    basis, penalty = _thin_plate(x, knots, term.basis_size) if term.kind == "smooth" else (_standardised(x), None)
    centre, grid = basis(x).mean(axis=0), np.linspace(knots[0], knots[-1], _GRID)
    design = scipy.sparse.csc_array(basis(x) - centre)
    return Block(term.name, design, penalty, basis(np.array([at]))[0] - centre, grid.tolist(), basis(grid) - centre)


def _standardised(x: Array) -> Callable[[Array], Array]:
    mean, sd = x.mean(), x.std()
    return lambda points: ((points - mean) / sd)[:, None]


def _thin_plate(x: Array, knots: Array, size: int) -> tuple[Callable[[Array], Array], Array]:
    """Wood's (2003) thin plate regression spline in one dimension: the leading eigenvectors of |x - knot|^3, and a
    straight line that is not penalised. The constant is the year effects'."""
    if len(knots) > _MOST_KNOTS:
        knots = np.quantile(knots, np.linspace(0, 1, _MOST_KNOTS))
    line = _standardised(x)
    scaled = line(knots).ravel()
    values, vectors = np.linalg.eigh(np.abs(scaled[:, None] - scaled) ** 3)
    leading = np.argsort(-np.abs(values))[:size]
    values, vectors = values[leading], vectors[:, leading]
    free = scipy.linalg.null_space(np.vander(scaled, 2).T @ vectors)  # the wiggles carry no line of their own
    weights = vectors @ free / np.abs(values).min()

    def basis(points: Array) -> Array:
        distinct, which = np.unique(points, return_inverse=True)
        return np.column_stack([np.abs(line(distinct) - scaled) ** 3 @ weights, line(distinct)])[which]

    return basis, scipy.linalg.block_diag(free.T * values @ free, 0.0)
