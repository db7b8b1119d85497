"""Errors whose message is written for the analyst."""

from collections import Counter
from collections.abc import Hashable, Iterable
from difflib import get_close_matches


class GroundfishError(Exception):
    """A failure that the user can mend. The command line prints the message without a traceback."""


class BadArgument(GroundfishError, ValueError):
    """A value that a function cannot work with."""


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
