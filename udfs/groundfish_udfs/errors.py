"""Errors whose message is written for the analyst."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any


class GroundfishError(Exception):
    """A failure that the user can mend. The command line prints the message without a traceback."""


class BadArgument(GroundfishError, ValueError):
    """A value that a function cannot work with."""


class BuildError(GroundfishError):
    """The inputs passed their checks, and then a model or a data test failed. Each failure has a `message`."""

    def __init__(self, failures: list[Any], outcome: str = "") -> None:
        self.failures = failures
        super().__init__("\n".join(["The build failed:", *(f"  {each.message}" for each in failures), outcome]).strip())


class ChangeError(GroundfishError):
    """A what-if's SQL is refused, or cannot be run."""

    def __init__(self, problem: str, remedy: str = "") -> None:
        self.problem, self.remedy = problem, remedy
        super().__init__(f"The change {problem} {remedy}".strip())


@contextmanager
def labelled(label: str) -> Iterator[None]:
    """Starts an error's message with the label of the row that caused it."""
    try:
        yield
    except GroundfishError as error:
        raise BadArgument(f"{label}{error}") from None


def apply_labelled(function: Callable[..., Any], row: tuple[str, list]) -> Any:
    label, arguments = row
    with labelled(label):
        return function(*arguments)


def outcome_of(function: Callable[..., Any], row: tuple[str, list]) -> Any:
    """The result, or the error in its place."""
    try:
        return apply_labelled(function, row)
    except GroundfishError as error:
        return error


def require(condition: object, message: str) -> None:
    if not condition:
        raise BadArgument(message)


def require_unique(argument: str, key_name: str, keys: Iterable[Hashable]) -> None:
    for key, count in Counter(keys).items():
        require(count == 1, f"{argument} holds {key_name} {key} {count} times. Keep one row for each.")


def suggest(word: str, choices: Iterable[str]) -> str:
    """A remedy that names the nearest choice, or lists the choices."""
    by_lower_case = {choice.lower(): choice for choice in sorted(choices)}
    nearest = get_close_matches(word.lower(), by_lower_case, n=1)
    if nearest:
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    if not by_lower_case:
        return "None is defined."
    return f"Choose from: {', '.join(list(by_lower_case.values())[:20])}."
