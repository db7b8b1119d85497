"""Readers stumble on "a" where "per" is meant, in the manual, descriptions, comments and messages alike."""

import re

import pytest

from helpers import ROOT

FOLDERS = ("analyses", "app", "docs", "macros", "models", "reference", "seeds", "udfs")
GAP = r"\s+(?:(?:#|--)\s+)?"  # a phrase may run on to the next line of a comment
A_FOR_PER = re.compile(
    rf"\b(?:[Oo]ne{GAP}(?:row|line|column|page)|[Aa]{GAP}(?:row|line|column)|page){GAP}an?{GAP}\w+"
    rf"|\b(?:[Ff]ish|[Tt]onnes|[Rr]ecruits|rate|hooks|kg|[MFZ]|F\d\d%|F_MSY){GAP}a{GAP}"
    r"(?:year|day|hook|skate|fish|tonne|km2|km²|square)\b"
    rf"|\bonce{GAP}a{GAP}row\b"
)


@pytest.mark.parametrize(
    "text", ["One row a model", "one row\n  -- an area", "fish a hook", "Tonnes a year.", "F40% a year", "once a row."]
)
def test_the_common_forms_are_found(text):
    assert A_FOR_PER.search(text)


def test_per_is_written_as_per():
    files = [ROOT / "README.md", *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.*"))]
    found = [
        f"{path.relative_to(ROOT)}: {phrase}"
        for path in files
        if path.suffix in {".md", ".py", ".sql", ".yml"}
        for phrase in A_FOR_PER.findall(path.read_text("utf-8"))
    ]
    assert not found, "\n".join(found)
