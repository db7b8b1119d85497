"""Extracts and report tables, written here with the oddities of real ones, and how they join an assessment."""

import math

import pytest
import xlsxwriter
from pytest import approx

import groundfish
from helpers import checked_tables, edit, first_abcs, read_csv, run, tier_5_stock, write_csv, write_stock

AKFIN = "Weight Posted,Year,FMP Subarea,FMP Gear,Species Group Code\n"
GAP = "survey_definition_id,area_id,species_code,year,biomass_mt,biomass_var\n"


@pytest.fixture
def bring(tmp_path):
    """Imports a text as a file, and gives what was printed."""

    def bring(text, *options, fails=False, name="table.csv"):
        if text:
            (tmp_path / name).write_text(text, encoding="utf-8")
        result = run("import", tmp_path / name, "--assessment", "stock", "--into", tmp_path / "d", *options)
        assert result.returncode == fails, result.stdout + result.stderr
        return result.stdout + result.stderr

    return bring


def table(tmp_path, name, *columns):
    header, *rows = read_csv(tmp_path / "d" / f"{name}.csv")
    cells = [[row[header.index(column)] for column in columns] for row in rows]
    return sorted(tuple(float(cell) if cell[:1].isdigit() else cell for cell in row) for row in cells)


def test_catch_rows_add_up_and_other_stocks_do_not(bring, tmp_path):
    text = AKFIN + '5,2023,CG,TRW,A\n5,2023,CG,TRW,A\n"1,200.5",2022,CG,TRW,A\n2,2023,WG,HAL,A\n9,2023,WG,HAL,B\n'
    assert "several stocks in Species Group Code: A, B" in bring(text, fails=True)
    assert "akfin-catch" in bring(
        text, "--only", "species_group_code=a", "--set", "tier=6", "--set", "first_year=2022", "--set", "last_year=2023"
    )
    assert table(tmp_path, "catch", "year", "area", "catch_t") == [
        (2022, "CG", 1200.5),
        (2023, "CG", 10),
        (2023, "WG", 2),
    ]
    assert first_abcs(groundfish.build(tmp_path / "d")) == {"stock": approx(0.75 * 1212.5 / 2)}


def test_species_add_up_and_a_whole_region_is_left_out(bring, tmp_path):
    text = GAP + "52,299,1,2024,300,900\n52,299,2,2024,100,1600\n52,799,1,2024,0,0\n52,99904.0,1,2024,400,2500\n"
    assert "The species 1, 2 are added up" in bring(text)
    assert table(tmp_path, "survey_indices", "area", "value", "cv") == [(299, 400, 0.125), (799, 0, "")]


def test_a_workbook_with_title_rows_and_thousands_commas(bring, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["Biomass by area", *["A title"] * 14])
        sheet.write_row(15, 0, ["Year", "NMFS Reporting Area", "Area Biomass", "Area Biomass Var"])
        sheet.write_row(16, 0, [2023, "Western", "2,000.5", "160,080.01"])
    bring("", name="a.xlsx")
    assert table(tmp_path, "survey_indices", "area", "value", "cv") == [("Western", 2000.5, approx(0.2))]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            GAP + "52,1,1,2024,300,9\n52,2,1,2024,100,9\n52,3,1,2024,250,9\n52,99904,1,2024,400,9\n",
            "some of 1, 2, 3 overlap",
        ),
        (GAP + "52,1,1,2024,300,9\n47,2,1,2024,100,9\n", "several regions' surveys"),
        (GAP + "52,1,1,2024,300,9\n52,1,1,2024,300,9\n", "line 3, column year: '2024' repeats the area"),
        (AKFIN + "-5,2023,CG,TRW,A\n", "line 2, column Weight Posted: '-5.0' is not a number of 0 or more"),
        ("strata,year,biomass,cv\nW,2020,100,NA\n", "line 2, column cv"),
        ("Year,A,B,Total\n2020,100,50,150\n2021,100,50,250\n", "line 3: A, B sum to 150 in 2021"),
        ("Year,A,B\n2020,100,50\nYear,C,D\n2020,1,5\n", "line 3: 'Year' should be one year"),
        ("Year,A (kg),B (kg)\n2020,100,50\n", "'A (kg)' is not in tonnes"),
        ("Year,Biomass\n2020,100\n", "Say what it holds with --table"),
        ("a,b\n1,2\n", "none of the formats tried: ss3, rwout,"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(bring, tmp_path, text, words):
    assert words in bring(text, fails=True) and not list((tmp_path / "d").glob("*.csv"))


def test_a_report_table_of_catch(bring, tmp_path):
    text = """Table 3. Catch by area.
Year,West,Central,Gulf,East,Total,ABC
2019,10,"1,020","1,030",5,"1,035","2,000"
2020,\u2013,900,900,7,907,"2,000"
2021,30,800a,830,<1,830,"2,000"
2022,Conf.,700,Conf.,Conf.,760,"1,900"
2023*,12,600,612,9,621,"1,900"
Mean,13,804,843,5,831,
* Catch as of 9 October.
"""
    bring(text)
    catch = table(tmp_path, "catch", "year", "area", "catch_t")
    assert [sum(t for y, _, t in catch if y == year) for year in range(2019, 2024)] == [1035, 907, 830, 760, 621]
    assert [row for row in catch if row[0] == 2022] == [(2022, "Central", 700), (2022, "withheld", 60)]
    assert table(tmp_path, "past_limits", "year", "abc_t")[-1] == (2023, 1900)


def test_a_withheld_catch_with_no_total_is_a_serious_warning(bring, tmp_path):
    bring(
        "Year,Trawl,Pot\n2022,100,40\n2023,90,Conf.\n",
        "--set",
        "tier=6",
        "--set",
        "first_year=2022",
        "--set",
        "last_year=2023",
    )
    assert (2023, "Pot") not in table(tmp_path, "catch", "year", "fleet")
    with pytest.raises(groundfish.GroundfishError, match=r"doubtful_assumption .*withheld catch of 2023"):
        groundfish.build(tmp_path / "d", strict=True)


@pytest.mark.parametrize(
    "text",
    [
        'Year,W,E,Total\n2021,"1,000 (0.2)",-,"1,000 (0.2)"\n2023,800 (25%),40 (0.5),840 (0.24)\n',
        "Year,W,CV,E,SE\n2021,1000,0.2,,\n2023,800,0.25,40,20\n",
        "Stratum,2021,2023\nW,1000 (0.2),800 (0.25)\nE,NA,40 (0.5)\n",
    ],
)
def test_a_report_table_of_survey_biomass(bring, tmp_path, text):
    bring(text)
    found = table(tmp_path, "survey_indices", "area", "year", "value", "cv")
    assert found == [("E", 2023, 40, 0.5), ("W", 2021, 1000, 0.2), ("W", 2023, 800, 0.25)]


def test_next_years_extracts_add_their_year_and_name_what_changed(bring, tmp_path):
    folder = tmp_path / "d"
    write_stock(folder, "Stock", 2024, **tier_5_stock())
    rows = read_csv(folder / "catch.csv")
    write_csv(folder / "catch.csv", [[*rows[0], "remark"], *([*row, f"as of\n{row[1]}"] for row in rows[1:])])
    before = (folder / "catch.csv").read_bytes()
    printed = bring("Year,Catch (t)\n2023,2040\n2024,1900\n2025,800\n")
    assert "catch, 2024: catch_t 1570 to 1900" in printed and "year 2024 to 2025" in printed and "2023:" not in printed
    assert table(tmp_path, "catch", "year", "catch_t", "remark")[1:] == [
        (2023, 2040, "as of\n2023"),
        (2024, 1900, "as of\n2024"),
        (2025, 800, ""),
    ]
    assert [path.read_bytes() for path in folder.glob("_replaced/*/catch.csv")] == [before]
    assert "nothing changed" in bring("Year,Catch (t)\n2025,800\n")

    bring("year,biomass,cv\n2025,40000,0.001\n", "--natural-mortality", "0.2")
    assert {row[1] for row in checked_tables(folder)["survey_indices"]} == {"trawl"}
    assert first_abcs(groundfish.build(folder)) == {"Stock": approx(0.15 * 40000, rel=1e-3)}


def test_an_extract_never_doubles_a_catch_or_a_survey(bring, tmp_path):
    write_stock(tmp_path / "d", "stock", 2024, **tier_5_stock())
    assert "removed; it was 1570" in bring(AKFIN + "1000,2024,CG,TRW,A\n600,2024,WG,TRW,A\n")
    assert "has the area WG, which the file lacks" in bring(AKFIN + "1700,2024,CG,TRW,A\n", fails=True)
    bring("", "--update")
    assert math.fsum(t for y, t in table(tmp_path, "catch", "year", "catch_t") if y == 2024) == 1700
    assert "Give --name" in bring("strata,year,biomass,cv\nW,2023,9,0.2\n", fails=True)


def test_rows_in_other_forms_of_file_move_or_stop_the_import(bring, tmp_path):
    write_stock(folder := tmp_path / "d", "stock", 2024, **tier_5_stock())
    write_csv(folder / "catch.csv", rows := read_csv(folder / "catch.csv"), "utf-16")
    assert "would change catch.csv, line 4" in bring("Year,Catch\n2024,1900\n", fails=True)
    write_csv(folder / "catch.csv", rows, delimiter=";")
    edit(folder / "catch.csv", "1810", "1810,5")
    bring("")
    assert [(row[1], row[7]) for row in checked_tables(folder)["catch"]] == [(2022, 1810.5), (2023, 2040), (2024, 1900)]


def test_a_plain_catch_carries_on_the_only_fleet_and_component(bring, tmp_path):
    stock = tier_5_stock()
    stock["catch"] = [row | {"fleet": "trawl", "component": "skate"} for row in stock["catch"]]
    write_stock(tmp_path / "d", "stock", 2024, **stock)
    bring("Year,Catch\n2024,1900\n2025,700\n")
    assert table(tmp_path, "catch", "year", "fleet", "component", "catch_t")[2:] == [
        (2024, "trawl", "skate", 1900),
        (2025, "trawl", "skate", 700),
    ]
    bring("Year,Catch\n2025,5\n", "--name", "other")
    assert "by component (skate, other)" in bring("Year,Catch\n2025,705\n", fails=True)


def test_the_year_may_stand_in_any_column_and_remarks_are_passed_over(bring, tmp_path):
    assert "'Note' holds words" in bring('"",West,Year,East,Note\n1,10,2022,5,\n2,20,2023,7,to October\n')
    assert table(tmp_path, "catch", "area", "catch_t") == [("East", 5), ("East", 7), ("West", 10), ("West", 20)]
