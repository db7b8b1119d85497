"""Words for identifiers, units for columns, and digits for numbers."""

import math
import re
import statistics
from collections.abc import Iterable, Sequence
from typing import Any

# Whole names first, then single words.
_NAMES = {
    "f_ofl": "FOFL",
    "f_abc": "FABC",
    "max_f_abc": "maxFABC",
    "max_abc": "maxABC",
    "f_msy": "FMSY",
    "b_msy": "BMSY",
    "se": "standard error",
    "n": "count",
    "lower": "lower 95% limit",
    "upper": "upper 95% limit",
    "nll": "negative log likelihood",
    "p": "chance of detection",
    "cv_p": "CV of detection",
    "p_value": "p-value",
    "chi_p_value": "p-value",
    "chi_square": "chi-square",
    "chi_df": "degrees of freedom",
    "rho": "Mohn's rho",
    "rho_sum": "sum over peels",
    "r_hat": "R-hat",
    "sigma": "process error SD",
    "sigma_r": "recruitment SD",
    "edf": "effective degrees of freedom",
    "q": "catchability",
    "l_inf": "asymptotic length",
    "w_inf": "asymptotic weight",
    "m50": "50% maturity",
    "a50": "age at 50%",
    "weight_ta1_1": "next weight, TA1.1",
    "weight_ta1_2": "next weight, TA1.2",
    "weight_francis": "next weight, Francis",
    "then_growth": "Then, by growth",
    "then_max_age": "Then, by maximum age",
    "method_name": "method",
    "sets_limit": "sets a limit",
    "is_behind_limit": "behind a limit",
    "given_f": "given F",
    "n_aged": "fish aged",
    "n_filtered": "fish filtered out",
    "n_truncated": "fish beyond the width",
    "other_removed": "other marks removed",
    "growth_k": "growth k",
    "beverton_holt": "Beverton-Holt",
    "chance_below_half_b35": "chance below half of B35%",
}
_WORDS = {
    word: word.upper() for word in re.findall(r"\w+", "abc ofl tac msy cv sd aic bic rmse sdnr mase cpue spr f z")
}
_WORDS |= {"se": "SE", "n": "number of", "is": "", "m": "M", "q05": "5th percentile", "q95": "95th percentile"}
_WORDS |= {name: name.capitalize() for name in ("chapman", "ricker", "tweedie", "hoenig", "alverson", "carney")}
_UNITS = {
    "t_per_year": "t per year",
    "per_year": "per year",
    "fish_per_km2": "fish per km²",
    "per_km2": "fish per km²",
    "km2": "km²",
    "deg": "degrees",
    "points": "percentage points",
} | {unit: unit for unit in ("t", "kg", "lb", "m", "cm", "mm")}
_UNITS_IN_COMMENTS = {
    r"^Count|^Whether|no unit|as a count|\bCV\b|p-value|coefficient of variation": "",
    r"[Ff]raction|^The share ": "fraction",
    r"in standard deviations": "SD",
    r"in fish squared": "fish²",
    r"[Ff]ish (a|per) square kilometre": "fish per km²",
    r"in fish per hook": "fish per hook",
    r"in tonnes|^Tonnes(?! of)": "t",
    r"in fish\b|^(\w+ ){0,3}[Ff]ish\b": "fish",
    r"(rate|\b[FMZ]|%|MSY|,) (a|per) year": "per year",
    r"in years": "years",
    r"in (round )?pounds": "lb",
}
_ROWS_UNIT = re.compile(r"in the (row's |same )?unit")
_SYMBOL = re.compile(r"((?<![A-Za-z])(?:max)?[FB])(OFL|ABC|MSY|\d+%)")
_IDENTIFIER = re.compile(r"([a-z][a-z0-9_]*)((?:\[[^\]]*\]|:\w[^:]*)*)")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def words(name: Any) -> str:
    """`max_f_abc` is maxFABC, and `q[survey]` is catchability (survey). Other text is left as it is."""
    if not (found := _IDENTIFIER.fullmatch(str(name))):
        return str(name)
    stem, parts = found[1], [part.replace("_", " ") for part in re.split(r"[\[\]:]", found[2]) if part]
    spelled = [word.upper() + "%" if re.fullmatch(r"[bf](\d\d|100)", word) else word for word in stem.split("_")]
    text = _NAMES.get(stem) or " ".join(_WORDS.get(word, word) for word in spelled).strip() or stem
    return f"{text} ({', '.join(parts)})" if parts else text


def own_name(name: Any) -> str:
    """A name that a user chose, which no glossary may change."""
    return str(name).replace("_", " ") if _IDENTIFIER.fullmatch(str(name)) else str(name)


def quoted(name: Any) -> str:
    return f"\N{LEFT DOUBLE QUOTATION MARK}{own_name(name)}\N{RIGHT DOUBLE QUOTATION MARK}"


def name_of(*parts: Any) -> str:
    return ", ".join(own_name(part) for part in parts if part not in ("total", "all", None))


def capital(text: str) -> str:
    return text if text.startswith(("maxF", "maxABC", "p-value")) else text[:1].upper() + text[1:]


def listing(items: Iterable[Any], last_word: str = "and") -> str:
    *others, last = [str(item) for item in items] or [""]
    return f"{', '.join(others)} {last_word} {last}" if others else last


def unit_words(unit: str) -> str:
    return {"log": "log scale", "index": "own unit", "none": ""}.get(unit, _UNITS.get(unit, unit.replace("_", " ")))


def with_unit(name: str, unit: str | None) -> str:
    return capital(name) + (f" ({unit_words(unit)})" if unit and unit != "none" else "")


def heading(column: str, comment: str = "", rows_unit: str | None = None) -> str:
    """The unit is the end of the column's name, or else is in the first clause of its comment."""
    for ending, unit in _UNITS.items():
        if column.endswith(f"_{ending}"):
            return with_unit(words(column.removesuffix(f"_{ending}")), unit)
    name, sentence = words(column), _first_clause(comment)
    if _ROWS_UNIT.search(sentence):
        return with_unit(name, rows_unit)
    unit = next((unit for pattern, unit in _UNITS_IN_COMMENTS.items() if re.search(pattern, sentence)), "")
    return with_unit(name, "" if unit in name.split() else unit)


def quantity_words(name: str, unit: str | None) -> str:
    """For a quantity that a row names. Its name may end in the unit too."""
    return with_unit(words(name.removesuffix(f"_{unit}")), unit) if unit else heading(name)


def _first_clause(comment: str) -> str:
    return re.split(r"[.;] ", comment)[0]


def number(value: float | None, digits: int = 3) -> str:
    """To that many significant digits, but never coarser than a whole number."""
    if value is None or not math.isfinite(value):
        return "" if value is None or math.isnan(value) else str(value)
    if value and not 1e-4 <= abs(value) < 1e15:
        return f"{value:.1e}"
    text = f"{value + 0.0:,.{_decimals(value, digits)}f}"
    is_exact = math.isclose(float(text.replace(",", "")), value, rel_tol=1e-9)
    return text.rstrip("0").rstrip(".") if "." in text and is_exact else text


def numbers(values: Sequence[float | None]) -> list[str]:
    """A column of one quantity has one count of decimals. A value that this would hide keeps its own digits."""
    sizes = [abs(value) for value in values if value and math.isfinite(value)]
    places = _decimals(statistics.median(sizes), 3) if sizes else 0
    while places and all(math.isclose(round(size, places - 1), size, rel_tol=1e-9) for size in sizes):
        places -= 1
    return [
        f"{value + 0.0:,.{places}f}"
        if value is not None and places < 7 and (value == 0 or 10**-places <= abs(value) < 1e15)
        else number(value, 2)
        for value in values
    ]


def _decimals(value: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def percent_change(new: float | None, old: float | None) -> str:
    return f"{new / old - 1:+,.1%}" if old and new is not None else ""


def subscripted(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript, as OFL is in FOFL."""
    return [(piece, i % 3 == 2) for i, piece in enumerate(_SYMBOL.split(printable(text))) if piece]


def printable(text: str) -> str:
    """XML cannot hold control characters."""
    return _UNPRINTABLE.sub(" ", text)
