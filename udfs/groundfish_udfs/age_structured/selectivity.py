"""Selectivity at age, and the penalties that keep the flexible forms smooth. It is constant from the gear's
plateau_age, or else from the pooled age."""

import casadi as ca
import numpy as np
import scipy

from groundfish_udfs.age_structured.data import AgeData
from groundfish_udfs.age_structured.inputs import Gear
from groundfish_udfs.age_structured.parameters import ParameterSet
from groundfish_udfs.autodiff import Expression
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import require

DEFAULT_WEIGHTS = {"dome": 100.0, "level": 1e4, "age_curvature": 100.0, "year_change": 800.0, "year_curvature": 800.0}


def selectivities(data: AgeData, parameters: ParameterSet) -> dict[tuple[str, str], Expression]:
    """By gear and sex: one column, or one per year. A gear with no data in the years fitted has none."""
    in_use = {series.gear.gear for kind in (data.catches, data.indices, data.compositions) for series in kind}
    sources = {name: data.gear(data.gears[name].same_as or name) for name in sorted(in_use)}
    curves: dict[tuple[str, str], Expression] = {}
    for gear in dict.fromkeys(sources.values()):
        require(gear.same_as is None, f"gear {gear.gear} is named in same_as, and has a same_as of its own.")
        for sex in data.sexes:
            is_own = sex == data.sexes[0] or gear.by_sex or gear.selectivity == "given"
            curves[gear.gear, sex] = _curve(data, parameters, gear, sex) if is_own else curves[gear.gear, data.sexes[0]]
    return {(name, sex): curves[source.gear, sex] for name, source in sources.items() for sex in data.sexes}


def _curve(data: AgeData, parameters: ParameterSet, gear: Gear, sex: str) -> Expression:
    if gear.selectivity == "flat":
        return ca.DM.ones(len(data.ages))
    if gear.selectivity == "given":
        return ca.DM(data.given_selectivity(gear.gear, sex))
    label = f"{gear.gear}:{sex}" if gear.by_sex else gear.gear
    plateau = data.pooled_age if gear.plateau_age is None else gear.plateau_age
    require(
        plateau in data.ages[2:],
        f"gear {gear.gear} has a plateau_age of {plateau}. Give one from {data.ages[2]} to {data.ages[-1]}.",
    )
    ages, years = np.arange(data.ages[0], plateau + 1.0), _fitted_years(data, gear)
    if gear.selectivity.endswith("logistic"):
        slope, a50 = parameters.scalar(f"slope[{label}]", 0.7), _starting_a50(data, gear)
        logs = _log_logistic(ages, slope, parameters.scalar(f"a50[{label}]", a50, is_positive=False))
        if gear.selectivity == "double_logistic":
            descent = parameters.scalar(f"descent[{label}]", -0.02, is_positive=False)
            logs += _log_logistic(ages, descent, parameters.scalar(f"d50[{label}]", 1.25 * ages[-1], is_positive=False))
    else:
        logs = _log_spline(parameters, gear, label, len(ages), len(years))
    if gear.selectivity != "logistic":
        years_each = len(years) / logs.shape[1]  # a penalty counts every year, though the curve be the same
        parameters.penalties[f"dome:{label}"] = years_each * ca.sumsqr(ca.fmin(ca.diff(logs, 1, 0), 0))
    curve = ca.exp(logs)
    if gear.full_age is not None:
        require(gear.full_age in ages, f"gear {gear.gear} has a full_age of {gear.full_age}, outside the ages.")
        at_full_age = curve[gear.full_age - int(ages[0]), :]
        parameters.penalties[f"full_selection:{label}"] = ca.sumsqr(at_full_age - 1) / (2 * gear.full_age_sd**2)
    if curve.shape[1] > 1:
        curve = curve[:, (np.clip(data.years, years[0], years[-1]) - years[0]).tolist()]
    return curve[(np.minimum(data.ages, plateau) - data.ages[0]).tolist(), :]


def _fitted_years(data: AgeData, gear: Gear) -> range:
    """The years that the nodes and penalties span. Those before and after take the nearest curve."""
    first = max(gear.first_selectivity_year or 0, data.years[0])
    years = range(first, data.years[-1] - gear.fixed_selectivity_years + 1)
    require(
        len(years) >= 3,
        f"gear {gear.gear} has {len(years)} years of selectivity to fit from {first}, and needs 3. Lower its "
        "first_selectivity_year or fixed_selectivity_years.",
    )
    return years


def _log_logistic(ages: Array, slope: Expression, midpoint: Expression) -> Expression:
    return -ca.log1p(ca.exp(-slope * (ca.DM(ages) - midpoint)))


def _log_spline(parameters: ParameterSet, gear: Gear, label: str, n_ages: int, n_years: int) -> Expression:
    """Evenly spaced nodes. The cubic spline has zero slope at both ends; the bicubic one is natural."""
    penalties = parameters.penalties
    if gear.selectivity == "cubic_spline":
        nodes = parameters.vector("node", (f"{label}:{i + 1}" for i in range(gear.age_nodes)))
        logs = _basis(gear.age_nodes, n_ages, "clamped") @ nodes
    else:
        names = (f"{label}:{i + 1}:{j + 1}" for j in range(gear.year_nodes) for i in range(gear.age_nodes))
        nodes = ca.reshape(parameters.vector("node", names), gear.age_nodes, gear.year_nodes)
        logs = _basis(gear.age_nodes, n_ages, "natural") @ nodes @ _basis(gear.year_nodes, n_years, "natural").T
        penalties[f"year_change:{label}"] = ca.sumsqr(ca.diff(logs, 1, 1)) / n_years
        penalties[f"year_curvature:{label}"] = ca.sumsqr(ca.diff(logs, 2, 1)) / n_years
    years_each = n_years / logs.shape[1]
    penalties[f"level:{label}"] = years_each * ca.sumsqr(ca.sum1(logs) / n_ages)
    penalties[f"age_curvature:{label}"] = years_each * ca.sumsqr(ca.diff(logs, 2, 0)) / n_ages
    return logs


def _basis(n_nodes: int, n_points: int, ends: str) -> Expression:
    spline = scipy.interpolate.CubicSpline(np.linspace(0, 1, n_nodes), np.eye(n_nodes), bc_type=ends)
    return ca.DM(spline(np.linspace(0, 1, n_points)))


def _starting_a50(data: AgeData, gear: Gear) -> float:
    """The age below which a sixth of the gear's fish lie; with no ages, a fifth of the way along."""
    for series in data.compositions:
        if series.kind == "age" and gear.gear in (series.gear.gear, series.gear.same_as):
            return float(np.interp(1 / 6, np.cumsum(series.proportions.mean(axis=1)), series.bins))
    return data.settings.first_age + (data.pooled_age - data.settings.first_age) / 5
