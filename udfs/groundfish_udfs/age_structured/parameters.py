"""Collects parameters as the equations ask for them, applying the user's starts, bounds and priors."""

import math
from collections.abc import Iterable

import casadi as ca

from groundfish_udfs.age_structured.inputs import ParameterRule
from groundfish_udfs.autodiff import Expression
from groundfish_udfs.errors import require, require_unique, suggest
from groundfish_udfs.optimiser import Parameter

_CENTRING = 1e4  # holds the unused mean of centred deviations at zero; it adds nothing at the optimum


class ParameterSet:
    def __init__(self, rules: list[ParameterRule]) -> None:
        require_unique("parameter_rules", "parameter", (rule.parameter for rule in rules))
        self.rules = {rule.parameter: rule for rule in rules}
        self.free: list[Parameter] = []
        self.fixed: dict[str, float] = {}
        self.penalties: dict[str, Expression] = {}
        self._symbols: list[Expression] = []
        self._names: list[str] = []

    @property
    def x(self) -> Expression:
        return ca.vertcat(*self._symbols)

    def require_known_rules(self) -> None:
        for name in self.rules:
            require(
                name in self._names,
                f"parameter_rules names '{name}', which this model lacks. {suggest(name, self._names)}",
            )

    def scalar(
        self, name: str, start: float, *, is_positive: bool = True, is_fixed: bool = False, lower: float | None = None
    ) -> Expression:
        """A positive parameter is estimated as its logarithm. A bound is part of the model, so it may be reached."""
        self._names.append(name)
        rule = self.rules.get(name, ParameterRule(name))
        start = start if rule.start is None else rule.start
        require(start > 0 or not is_positive, f"{name} starts at {start:g}, and must be above 0.")
        require(not rule.is_fixed or is_fixed or rule.start is not None, f"{name} is fixed, so it needs a start.")
        if is_fixed if rule.is_fixed is None else rule.is_fixed:
            require(rule.prior is None, f"{name} has a prior but is fixed. Set is_fixed to false, or remove the prior.")
            self.fixed[name] = start
            return start

        def scaled(value: float | None, default: float) -> float:
            if value is None or (is_positive and value <= 0):
                return default
            return math.log(value) if is_positive else value

        bounds = scaled(lower if rule.lower is None else rule.lower, -math.inf), scaled(rule.upper, math.inf)
        require(bounds[0] < bounds[1], f"{name} has the bounds {rule.lower} and {rule.upper}, which leave no room.")
        is_bounded = bounds != (-math.inf, math.inf)
        self.free.append(
            Parameter("log_" * is_positive + name, scaled(start, 0), *bounds, may_rest_on_bound=is_bounded)
        )
        self._symbols.append(ca.MX.sym(name))
        value = ca.exp(self._symbols[-1]) if is_positive else self._symbols[-1]
        if rule.prior:
            self.penalties[f"prior:{name}"] = _prior(rule, value)
        return value

    def vector(self, name: str, labels: Iterable[object], *, sum_to_zero: bool = False) -> Expression:
        """Deviations, as a column. They start at zero, unless a rule gives a start."""
        elements = []
        for element in (f"{name}[{label}]" for label in labels):
            rule = self.rules.get(element, ParameterRule(element))
            require(
                rule == ParameterRule(element, rule.start),
                f"{element} is a deviation, so its rule can only give a start.",
            )
            self._names.append(element)
            elements.append(Parameter(element, rule.start or 0.0))
        self.free += elements
        self._symbols.append(symbol := ca.MX.sym(name, len(elements)))
        if not sum_to_zero:
            return symbol
        mean = ca.sum1(symbol) / len(elements)
        self.penalties["centring"] = self.penalties.get("centring", 0) + _CENTRING * len(elements) * mean**2
        return symbol - mean


def _prior(rule: ParameterRule, value: Expression) -> Expression:
    mean, sd = rule.prior_mean, rule.prior_sd
    if mean is None or sd is None or (rule.prior != "normal" and mean <= 0):
        require(
            False, f"the prior on {rule.parameter} needs a prior_mean and a prior_sd; a lognormal's mean is above 0."
        )
        return 0
    if rule.prior == "normal":
        return (value - mean) ** 2 / (2 * sd**2)
    offset = sd**2 / 2 if rule.prior == "lognormal" else 0.0
    return (ca.log(value / mean) + offset) ** 2 / (2 * sd**2)
