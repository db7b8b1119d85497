"""The results that the method pages and the how-to pages print, against what the product gives.

A result is a table straight after a block of SQL or of commands. Its numbers must be right to their last printed digit.
"""

import re
import shlex
import shutil
import subprocess

import pytest

from helpers import ROOT, need_shared, rows, succeed
from reference import SHARED

METHODS = sorted((ROOT / "docs" / "methods").glob("*.md"))
HOW_TO = ROOT / "docs" / "how-to"
COMMAND = re.compile(r'^groundfish ((?:\\\n|"[^"]*"|[^"\n])*)\n', re.MULTILINE)


def examples(page, language):
    """Each block of that language, with the rows of the table after it."""
    for code, table in re.findall(
        rf"```{language}\n(.*?)```\n\n?((?:\|[^\n]*\n)*)", page.read_text("utf-8"), re.DOTALL
    ):
        lines = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()]
        yield code, [dict(zip(lines[0], line, strict=True)) for line in lines[2:]]


def agrees(printed, found):
    if not re.fullmatch(r"-?[\d,]+(\.\d+)?", printed):
        return printed == ("" if found is None else str(found))
    decimals = len(printed.partition(".")[2])
    return abs(float(printed.replace(",", "")) - float(found)) <= 0.5001 * 10**-decimals


def assert_same(printed, found):
    assert len(printed) == len(found), found
    for stated, row in zip(printed, found, strict=True):
        assert all(agrees(cell, row[name]) for name, cell in stated.items()), (stated, row)


def run_block(script, folder):
    """What the last command prints. groundfish runs in this process, which spares its start."""
    output = ""
    for position, part in enumerate(COMMAND.split(script)):
        if position % 2:
            output = succeed(*shlex.split(part.replace("\\\n", " ")), cwd=folder).stdout
        elif part:
            subprocess.run(["bash", "-euc", part], cwd=folder, check=True)
    return output


def table_in(output, columns):
    """The rows of the printed table that has these columns."""
    for header, rule, body in re.findall(r"^(.*)\n(-[- ]*)\n((?:.+\n)*)", output, re.MULTILINE):
        places = {header[slice(*dashes.span())].strip(): slice(*dashes.span()) for dashes in re.finditer("-+", rule)}
        if set(columns) <= set(places):
            return [{name: line[place].strip() for name, place in places.items()} for line in body.splitlines()]
    raise AssertionError(f"No table has the columns {list(columns)}:\n{output}")


@pytest.mark.parametrize("page", METHODS, ids=lambda page: page.stem)
def test_a_method_page_has_its_parts_and_its_examples_give_their_tables(built_in, page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    assert {"Equations", "Assumptions", "Worked example"} <= set(headings)
    found = list(examples(page, "sql"))
    assert found
    for query, printed in found:
        assert_same(printed, rows(built_in, query))


@pytest.mark.parametrize("page", sorted(HOW_TO.glob("*.md")), ids=lambda page: page.stem)
def test_a_how_to_runs_and_gives_its_tables(page, tmp_path):
    folder = shutil.copytree(HOW_TO, tmp_path / "how-to")
    if page.stem == "stock-synthesis":
        need_shared()
        (folder / "run").symlink_to(SHARED / "stock-synthesis" / "data" / "runs" / "flathead_2024")
    steps = list(examples(page, "sh"))
    assert any(printed for _, printed in steps)
    for script, printed in steps:
        output = run_block(script, folder)
        if printed:
            assert_same(printed, table_in(output, printed[0]))


def test_the_readme_prints_its_first_result(built_in_path):
    script, printed = next(examples(ROOT / "README.md", "sh"))
    output = succeed(*shlex.split(COMMAND.findall(script)[-1]), "--db", built_in_path).stdout
    assert_same(printed, table_in(output, printed[0]))


def test_a_wrong_last_digit_is_caught():
    assert agrees("1,138", 1137.66) and agrees("0.080", 0.08) and agrees("3a", "3a") and agrees("", None)
    assert not (agrees("1,137", 1137.66) or agrees("0.081", 0.08) or agrees("3a", "3b") or agrees("", 0))
