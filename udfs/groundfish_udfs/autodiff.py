"""Exact derivatives by CasADi, behind plain numpy calls."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import casadi as ca
import numpy as np

from groundfish_udfs.declare import Array

Expression = Any  # a CasADi expression, or a number that stands in for one


class Compiled:
    """A CasADi function on numpy arrays. Writing into buffers spares the conversions, which cost more than most
    evaluations."""

    def __init__(self, inputs: Sequence[Expression], outputs: Sequence[Expression]) -> None:
        self._function = ca.Function("f", list(inputs), [ca.densify(output) for output in outputs])
        self._buffer, self._evaluate = self._function.buffer()
        self._inputs = [np.zeros(symbol.numel()) for symbol in inputs]
        self._shapes = [self._function.size_out(i) for i in range(len(outputs))]
        self._outputs = [np.zeros(rows * columns) for rows, columns in self._shapes]
        for i, array in enumerate(self._inputs):
            self._buffer.set_arg(i, memoryview(array))  # type: ignore[arg-type]
        for i, array in enumerate(self._outputs):
            self._buffer.set_res(i, memoryview(array))  # type: ignore[arg-type]

    def __call__(self, *arguments: Array) -> list[Array]:
        """Each output as a matrix."""
        for array, argument in zip(self._inputs, arguments, strict=True):
            array[:] = argument
        self._evaluate()
        return [flat.reshape(shape, order="F").copy() for flat, shape in zip(self._outputs, self._shapes, strict=True)]


class Jacobian:
    """Built for one direction and run for each, which is much quicker to set up than the whole matrix's graph."""

    def __init__(self, x: Expression, outputs: Expression) -> None:
        direction = type(x).sym("direction", x.numel())
        self._along = Compiled([x, direction], [ca.jtimes(outputs, x, direction)])

    def __call__(self, x: Array) -> Array:
        return np.hstack([self._along(x, direction)[0] for direction in np.eye(len(x))])


class ExactObjective:
    """The sum of named likelihood components, as an objective for the optimiser."""

    def __init__(self, x: Expression, components: dict[str, Expression]) -> None:
        self._x, self._components = x, components
        self._total = sum(components.values())
        self._gradient = ca.gradient(self._total, x)
        self._value_and_gradient = Compiled([x], [self._total, self._gradient])

    def value_and_gradient(self, x: Array) -> tuple[float, Array]:
        value, gradient = self._value_and_gradient(x)
        return value.item(), gradient.ravel()

    def hessian(self, x: Array) -> Array:
        hessian = self._hessian(x)
        return (hessian + hessian.T) / 2

    def components(self, x: Array) -> dict[str, float]:
        return dict(zip(self._components, self._each_component(x)[0].ravel().tolist(), strict=True))

    @cached_property
    def _hessian(self) -> Jacobian:
        return Jacobian(self._x, self._gradient)

    @cached_property
    def _each_component(self) -> Compiled:
        return Compiled([self._x], [ca.vertcat(*self._components.values())])
