"""Finds the description of each field of a dataclass. The first of these that exists is taken:

1. the comment at the end of the field's line, or on the lines just above it;
2. that of the input column or setting of the same name, if the class says `described_in = "<table or method>"`;
3. its entry in `COMMON`.
"""

import dataclasses
import re
import sys
from functools import cache
from pathlib import Path

from groundfish_udfs.inputs.schema import load_schema
from groundfish_udfs.project import SEEDS

COMMON = {
    "year": "Calendar year.",
    "age": "Age in years.",
    "sex": "female, male or all.",
    "area": "The area, or total for the whole stock.",
    "gear": "The fleet or survey.",
    "survey": "The survey's name.",
    "quantity": "What is estimated, such as biomass.",
    "converged": "Whether the fit converged.",
    "reason": "Why the fit failed, or else the word converged, with any estimates that rest on a bound.",
    "objective": "The value that was minimised, as a rule the negative log likelihood with any priors; no unit.",
    "max_gradient": "The largest absolute gradient of the objective where the search stopped.",
    "n_parameters": "Count of parameters estimated.",
    "summary": "The verdict, parameters, series and fits to the indices.",
}
# Every build lists the fields, and this is far quicker than inspect.getsource, which parses the module for each class.
_FIELD = re.compile(r"^((?:    #.*\n)*)    (\w+): .*?(?:  # (.*))?$", re.MULTILINE)


@cache
def field_descriptions(struct: type) -> dict[str, str]:
    """By field. One that has no description has ''."""
    found = COMMON | _from_schema(struct)
    for base in reversed(struct.__mro__):
        found |= _from_comments(base) if dataclasses.is_dataclass(base) else {}
    return {field.name: found.get(field.name, "") for field in dataclasses.fields(struct)}


def _from_schema(struct: type) -> dict[str, str]:
    if not (name := getattr(struct, "described_in", None)):
        return {}
    schema = load_schema(SEEDS)
    columns = schema.tables[name].columns if name in schema.tables else schema.methods[name].settings
    return {key: column.description for key, column in columns.items()}


def _from_comments(struct: type) -> dict[str, str]:
    body = re.search(rf"^class {struct.__name__}\b.*\n((?:    .*\n|\n)*)", _source(struct.__module__), re.MULTILINE)
    comments: dict[str, str] = {}
    for above, name, beside in _FIELD.findall(body[1] if body else ""):
        text = " ".join([*(line.strip(" #") for line in above.splitlines()), re.sub("(type|noqa): .*", "", beside)])
        if text.strip():
            comments.setdefault(name, text.strip())
    return comments


@cache
def _source(module: str) -> str:
    return Path(sys.modules[module].__file__ or "").read_text(encoding="utf-8")
