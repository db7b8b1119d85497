"""The importers on edited copies of the agencies' files."""

import shutil

import pytest

from groundfish.importers import Options, read_format
from groundfish_udfs.errors import GroundfishError
from helpers import edit, need_shared, read_csv, write_csv
from reference import SHARED


@pytest.fixture
def native(tmp_path):
    need_shared()
    return lambda kit: shutil.copytree(SHARED / kit / "data" / "native", tmp_path / kit, copy_function=shutil.copyfile)


def test_a_later_edition_of_the_logbook_adds_its_year_and_no_subtotal(native):
    folder = native("sport")
    before = read_format("adfg-sport", [folder], Options())
    header, *rows = read_csv(path := folder / "logbook_harvest_byYear.csv")
    year = [name.lower() for name in header].index("year")
    later = [[*row[:year], str(before.year + 1), *row[year + 1 :]] for row in rows if row[year] == str(before.year)]
    write_csv(path, [["note", *header], *(["x", *row] for row in rows + later)])
    after = read_format("adfg-sport", [folder], Options())

    def harvest(imported):
        rows = [row for row in imported.tables["sport_logbook"] if row["disposition"] == "harvest"]
        return [row | {"year": None} for row in rows if row["year"] == imported.year]

    assert after.year == before.year + 1 and harvest(after) == harvest(before) != []
    units = {row["management_unit"] for row in harvest(after)}
    assert units <= {row["management_unit"] for row in after.tables["sport_units"]} and len(units) < len(later)


def test_an_absent_sport_file_is_named(native):
    folder = native("sport")
    next(folder.glob("*.xlsx")).unlink()
    with pytest.raises(GroundfishError, match="survey workbook"):
        read_format("adfg-sport", [folder], Options())


@pytest.mark.parametrize(("form", "name"), [("afsc-rockfish", "nork_b.dat"), ("spm", "norkproj.dat")])
def test_a_file_cut_short_or_with_a_stray_word_is_refused_at_its_place(native, form, name):
    folder = native("northern")
    text = (folder / name).read_text()
    (folder / name).write_text(text[: len(text) // 2])
    with pytest.raises(GroundfishError, match=f"{name} ends before"):
        read_format(form, [folder], Options())
    (folder / name).write_text(text)
    edit(folder / name, line := next(x for x in text.splitlines() if x[:1].isdigit()), f"oops {line}")
    with pytest.raises(GroundfishError, match=rf"{name}, line \d+: 'oops'"):
        read_format(form, [folder], Options())
