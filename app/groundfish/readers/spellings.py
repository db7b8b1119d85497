"""Numbers, dates and yes-or-no answers as people write them, in the one spelling that the checks expect.

A value that is not understood comes back unchanged, for the checks to report.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal

MISSING = ["", "NA", "na", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "<NA>", "\\N"]
_TRUTH = dict.fromkeys(["true", "yes", "y", "t", "1", "1.0", "on"], "true") | dict.fromkeys(
    ["false", "no", "n", "f", "0", "0.0", "off"], "false"
)
_SPACES = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'\u2019](?=\d{3}(?!\d))")
_OTHER = {".": ",", ",": "."}
_DAY_AND_MONTH = re.compile(r"(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d{2})")
_MIDNIGHT = re.compile(r"[ T]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?( ?[AP]M|Z)?$", re.IGNORECASE)
_NAMED_DATES = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%Y%m%d",
    "%d %b %Y",
    "%d %B %Y",
    "%d-%b-%Y",
    "%d-%b-%y",
    "%b %d %Y",
    "%B %d %Y",
    "%d%b%Y",
)


class Ambiguous(ValueError):
    """The message gives the two readings."""


def _readings(text: str) -> dict[str, Decimal]:
    """The number under each decimal mark that fits the text."""
    text = _SPACES.sub("", text.replace("\u2212", "-").removesuffix("%").strip())
    readings = {}
    for mark, group in _OTHER.items():
        whole = rf"(\d+|[1-9]\d{{0,2}}(\{group}\d{{3}})+)"
        if re.fullmatch(rf"[+-]?({whole}(\{mark}\d*)?|\{mark}\d+)([eE][+-]?\d{{1,3}})?", text, re.ASCII):
            readings[mark] = Decimal(text.replace(group, "").replace(mark, "."))
    return readings


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The marks that some value proves: 0,55 proves a decimal comma, and 2,863 proves nothing."""
    return {next(iter(readings)) for readings in map(_readings, texts) if len(readings) == 1}


def has_two_readings(text: str) -> bool:
    return len(set(_readings(text).values())) > 1


def size_of(text: str, mark: str | None) -> Decimal | None:
    readings = _readings(text)
    return readings.get(mark or "") or max(readings.values(), default=None)


def plain_number(text: str, mark: str | None, *, is_whole: bool, is_ratio: bool, in_percent: bool = False) -> str:
    """`mark` is the file's decimal mark, where known."""
    readings = _readings(text)
    if not readings or (text.endswith("%") and not (is_ratio or in_percent)):
        return text
    if mark in readings:
        readings = {mark: readings[mark]}
    numbers = set(readings.values())
    if is_whole and len(numbers) > 1:
        numbers = {number for number in numbers if number == number.to_integral_value()}
    if len(numbers) > 1:
        raise Ambiguous(" or ".join(str(number) for number in sorted(numbers)))
    return str(numbers.pop() / (100 if is_ratio and (in_percent or text.endswith("%")) else 1))


def plain_truth(text: str) -> str:
    return _TRUTH.get(text.lower(), text)


def date_orders(texts: Iterable[str]) -> set[str]:
    """The orders that some value proves: 16/8/2015 proves day_first."""
    orders = set()
    for text in texts:
        if match := _DAY_AND_MONTH.fullmatch(_MIDNIGHT.sub("", text)):
            orders |= {"day_first"} if int(match[1]) > 12 or match[2] == "." else set()
            orders |= {"month_first"} if int(match[3]) > 12 else set()
    return orders


def plain_date(text: str, order: str | None) -> str:
    day_text = _MIDNIGHT.sub("", text)
    if match := _DAY_AND_MONTH.fullmatch(day_text):
        first, second = int(match[1]), int(match[3])
        year = int(match[4]) if len(match[4]) == 4 else datetime.strptime(match[4], "%y").year
        days = set()
        for name, month, day in (("month_first", first, second), ("day_first", second, first)):
            with suppress(ValueError):
                days |= {date(year, month, day).isoformat()} if order in (None, name) else set()
        if len(days) > 1:
            raise Ambiguous(" or ".join(sorted(days)))
        return days.pop() if days else text
    for form in _NAMED_DATES:
        with suppress(ValueError):
            return datetime.strptime(day_text.replace(",", ""), form).date().isoformat()
    return text
