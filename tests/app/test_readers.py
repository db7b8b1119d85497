"""Files as people save them read like clean ones, or give a message that names the cause."""

import re
import tempfile
from datetime import date
from pathlib import Path

import polars as pl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from groundfish.readers import sheets, spellings
from groundfish.readers.folder import read_inputs
from helpers import append, checked_tables, edit, faults_in, read_csv, write_csv

NUMBER = re.compile(r"\d+(\.\d+)?")


def cells(change):
    return lambda table: [
        table[0],
        *([change(cell, name) for cell, name in zip(row, table[0], strict=True)] for row in table[1:]),
    ]


FORMS = {
    "byte-order mark": (None, {"encoding": "utf-8-sig"}),
    "UTF-16 with tabs": (None, {"encoding": "utf-16", "delimiter": "\t"}),
    "UTF-16 with no mark": (None, {"encoding": "utf-16-le"}),
    "old Mac line ends": (None, {"lineterminator": "\r"}),
    "decimal commas": (
        cells(lambda cell, _: cell.replace(".", ",") if NUMBER.fullmatch(cell) else cell),
        {"delimiter": ";"},
    ),
    "thousands": (
        cells(lambda cell, name: f"{int(cell):,}" if name in ("value", "catch_t") and cell.isdigit() else cell),
        {},
    ),
    "percent": (cells(lambda cell, name: f"{float(cell) * 100:.0f}%" if name == "cv" and cell else cell), {}),
    "NA": (cells(lambda cell, _: cell or "NA"), {}),
    "padding": (cells(lambda cell, _: f" {cell} "), {}),
    "header case and spacing": (lambda t: [[f" {name.replace('_', ' ').title()}" for name in t[0]], *t[1:]], {}),
    "column order": (lambda t: [row[::-1] for row in t], {}),
    "extra column": (lambda t: [[*t[0], "checked by"], *([*row, "x"] for row in t[1:])], {}),
    "titles and empty rows": (lambda t: [["Table 1, by year"], [], t[0], [""] * len(t[0]), *t[1:], []], {}),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_form_reads_like_the_clean_file(starter, form):
    folder = starter()
    clean, (change, dialect) = checked_tables(folder), FORMS[form]
    for path in folder.glob("*.csv"):
        write_csv(path, (change or list)(read_csv(path)), **dialect)
    assert checked_tables(folder) == clean


def test_parquet_tsv_and_a_workbook_read_like_csv(starter):
    folder = starter()
    edit(folder / "survey_indices.csv", "6874,0.55", "6874,0.5512345678901")
    clean = checked_tables(folder)
    pl.read_csv(folder / "catch.csv").write_parquet(folder / "catch.parquet")
    write_csv(folder / "areas.tsv", read_csv(folder / "areas.csv"), delimiter="\t")
    with xlsxwriter.Workbook(folder / "inputs.xlsx") as workbook:
        for path in folder.glob("*.csv"):
            if path.stem not in ("catch", "areas"):
                sheet = workbook.add_worksheet(path.stem.replace("_", " ").title())
                for i, row in enumerate(read_csv(path), 2):
                    sheet.write_row(i, 1, [float(cell) if NUMBER.fullmatch(cell) else cell for cell in row])
            path.unlink()
    assert checked_tables(folder) == clean


def replace_surveys_by_a_workbook(folder, *rows):
    (folder / "survey_indices.csv").unlink()
    with xlsxwriter.Workbook(folder / "survey_indices.xlsx") as workbook:
        workbook.add_worksheet("Read me").write(0, 0, "Notes")
        sheet = workbook.add_worksheet()
        sheet.write_row(1, 1, ["assessment", "survey", "year", "value", "cv"])
        for i, row in enumerate(rows, 2):
            sheet.write_row(i, 1, ["bsai_shortraker_2012", "AI", *row])
            if row[-1] == "=1/0":
                sheet.write_formula(i, 5, "=1/0", None, "#DIV/0!")


@pytest.mark.parametrize(("cell", "value"), [("1.391", 1391), (1.391, 1.391)])
def test_beside_decimal_commas_a_workbook_tells_typed_text_from_a_number(starter, cell, value):
    replace_surveys_by_a_workbook(folder := starter(), [2010, cell, "0,43"])
    assert read_inputs(folder).frames["survey_indices"]["value"].cast(float).to_list() == [value]


def test_a_failed_formula_is_not_an_empty_cell(starter):
    replace_surveys_by_a_workbook(folder := starter(), [2010, 5, 0.2], [2012, 5, "=1/0"])
    assert "line 4, column cv: '#ERROR' is not a number" in faults_in(folder)


@pytest.mark.parametrize("name", ["Окунь".encode("cp1251"), "볼락".encode("cp949"), "Sé".encode() + b"b\xe9"])
def test_text_that_is_not_western_is_not_guessed(starter, name):
    path = starter() / "assessments.csv"
    path.write_bytes(path.read_bytes().replace(b"Shortraker rockfish", name))
    assert "line 2: is not UTF-8, and its encoding is ambiguous" in faults_in(path.parent)


def test_a_large_file_reads_like_a_small_one(starter, monkeypatch):
    folder = starter()
    clean = checked_tables(folder)
    monkeypatch.setattr(sheets, "_LARGE_BYTES", 1000)
    assert checked_tables(folder) == clean


def test_a_windows_code_page_keeps_its_accents(starter):
    folder = starter()
    edit(folder / "assessments.csv", "Shortraker rockfish", "Sébaste boréal")
    clean = checked_tables(folder)
    write_csv(folder / "assessments.csv", read_csv(folder / "assessments.csv"), encoding="cp1252")
    assert checked_tables(folder) == clean


def test_keys_that_differ_in_case_padding_or_lost_zeros_are_one_key(starter):
    folder = starter()
    for path in folder.glob("*.csv"):
        path.write_text(path.read_text().replace("WAI", "0543"))
    clean = checked_tables(folder)
    assert any("0543" in row for row in clean["catch"])
    for old, new in (("0543", "543"), ("EBS", "ebs "), ("bsai_", "BSAI_"), ("domestic", "Domestic")):
        edit(folder / "catch.csv", old, new)
    edit(folder / "settings.csv", "survey,AI", "Survey,ai")
    assert checked_tables(folder) == clean


def test_an_ambiguous_number_gives_both_readings(starter):
    path = starter() / "catch_totals.csv"
    write_csv(path, [["1,943" if cell == "1943" else cell for cell in row] for row in read_csv(path)], delimiter=";")
    assert "line 3, column catch_t: '1,943' is ambiguous: it may mean 1.943 or 1943" in faults_in(path.parent)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("bsai_shortraker_2012,2013,2,863,", "line 38: has 5 cells under 4 headings"),
        ('bsai_shortraker_2012,2013,"28,\nbsai_shortraker_2012,2014,28,', "line 38: has a quote that is never closed"),
        ("bsai_shortraker_2012,2013,500 lb,", "'500 lb' is not a number"),
    ],
)
def test_a_broken_row_is_named(starter, line, message):
    folder = starter()
    append(folder / "catch_totals.csv", line)
    assert message in faults_in(folder)


@pytest.mark.parametrize(
    "text",
    [
        "2015-08-16",
        "2015/8/16",
        "8/16/2015",
        "16/08/2015",
        "16.8.2015",
        "16-Aug-15",
        "August 16, 2015",
        "2015-08-16 00:00:00",
    ],
)
def test_date_spellings(text):
    assert spellings.plain_date(text, None) == date(2015, 8, 16).isoformat()


def test_an_ambiguous_date_takes_its_order_from_its_column_or_is_refused():
    assert spellings.date_orders(["1/2/2015", "13/2/2015"]) == {"day_first"}
    assert spellings.plain_date("1/2/2015", "day_first") == "2015-02-01"
    with pytest.raises(spellings.Ambiguous, match="2015-01-02 or 2015-02-01"):
        spellings.plain_date("1/2/2015", None)


@given(
    st.lists(
        st.tuples(st.decimals(0, 10**7, places=2), st.text("abé;,\"' {}ß", min_size=1).filter(str.strip)),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(
        [(",", ".", ","), (",", ".", ""), (";", ",", "."), (";", ",", " "), ("\t", ".", ","), ("\t", ",", "")]
    ),
    st.permutations(range(4)),
)
def test_what_is_written_in_any_convention_is_read_back(records, encoding, convention, order):
    delimiter, mark, group = convention
    table = [["assessment", "stock", "year", "x"], *(["a", text, "2020", ""] for _, text in records)]
    amounts = [["assessment", "deduction", "amount_t", "x"]]
    amounts += [
        ["a", str(i), f"{n:,}".translate(str.maketrans({".": mark, ",": group})), ""]
        for i, (n, _) in enumerate(records)
    ]
    with tempfile.TemporaryDirectory() as folder:
        for name, lines in (("assessments", table), ("tac_deductions", amounts)):
            write_csv(
                Path(folder, f"{name}.csv"), [[row[i] for i in order] for row in lines], encoding, delimiter=delimiter
            )
        frames = read_inputs(Path(folder)).frames
    assert frames["assessments"]["stock"].to_list() == [text.strip() for _, text in records]
    assert frames["tac_deductions"]["amount_t"].cast(float).to_list() == [float(n) for n, _ in records]


@given(
    st.binary(max_size=200),
    st.sampled_from([b"", b"assessment,year,catch_t\n"]),
    st.sampled_from(["csv", "xlsx", "parquet"]),
)
def test_no_bytes_crash_a_reader(noise, start, ending):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, f"catch.{ending}").write_bytes(start + noise)
        assert "assessments.csv: is absent" in faults_in(Path(folder))
