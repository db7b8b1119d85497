"""The state's sport files of 2023, as it keeps them and with the same oddities in other cells."""

import shutil

import pytest

import groundfish
from groundfish.importers import Options, adfg_sport, read_format
from groundfish.readers.workbooks import Workbook
from groundfish_udfs.errors import GroundfishError
from helpers import append, expected, mapping, need_shared, one, read_csv, succeed, write_csv
from reference import SHARED

NATIVE = SHARED / "later-years" / "data" / "native"
KEY = "species_group, disposition, report_group, year"
HARVEST, REGION_1, REGION_2 = "logbook_harvest_thru2023.csv", "region_1.csv", "Species_comp_Region2_thru2023.csv"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    need_shared()
    folder = tmp_path_factory.mktemp("sport")
    others = [path for path in (NATIVE / "sport_2023").iterdir() if "Region1" not in path.name]
    for name, arguments in {
        "older": [NATIVE / "sport_2023"],
        "newer": [*others, NATIVE / "sport_newer_layout"],
        "undeclared": [NATIVE / "sport_2023"],
    }.items():
        succeed("import", "adfg-sport", *arguments, "--assessment", name, "--into", folder / "inputs")
    closures = folder / "inputs" / "sport_closures.csv"
    write_csv(closures, [row for row in read_csv(closures) if row[0] != "undeclared"])
    succeed("build", "--data", folder / "inputs", "--db", folder / "db.duckdb")
    return groundfish.connect(folder / "db.duckdb")


def compared(assessment):
    ours = f"(from marts.sport_removals where assessment = '{assessment}' and year = 2023)"
    return f"{expected('later-years/expected/sport_2023')} full join {ours} using ({KEY})"


def test_the_estimates_of_2023_are_the_agencys(built):
    agrees = "abs(estimate - agency_fish) <= greatest(1, 0.01 * agency_fish)"
    assert mapping(
        built, f"select species_group = 'pelagic', (count(*), count_if({agrees})) from {compared('older')} group by all"
    ) == {False: (84, 81), True: (22, 22)}
    assert one(built, f"select bool_and(({agrees}) = (agrees = 1)) from {compared('older')}")


@pytest.mark.parametrize(
    ("assessment", "column", "count"), [("older", "method_fish", 106), ("newer", "method_fish_newer_layout", 84)]
)
def test_they_match_the_independent_implementation(built, assessment, column, count):
    assert one(built, f"select count_if(abs(estimate / {column} - 1) < 1e-7) from {compared(assessment)}") == count


def test_early_southeast_harvests_take_the_mean_share(built):
    errors = mapping(
        built,
        f"""select (assessment, species_group, year), abs(estimate / agency_southeast_fish - 1)
        from {expected("later-years/expected/sport_early_totals")}
        join marts.sport_regional_totals using (species_group, disposition, year)
        where region = 'southeast' and assessment != 'undeclared'""",
    )
    assert len(errors) == 24
    # The newer workbook's revised counts have fewer slope fish, and one year misses the 5%.
    assert {key: round(error, 3) for key, error in errors.items() if error > 0.05} == {("newer", "slope", 2001): 0.051}


def test_only_an_undeclared_closure_is_a_serious_warning(built):
    serious = mapping(built, "select assessment, list(place) from marts.warnings where is_serious group by all")
    assert serious.keys() == {"undeclared"} and "sport_closures: dsr in CSEO, 2020" in serious["undeclared"]


def test_counts_that_do_not_add_up_are_flagged(built):
    assert built.sql("""select area, year, fish from marts.sport_flags where assessment = 'older'
        and flag in ('total_below_assemblages', 'logged_above_assemblage') order by all""").fetchall() == [
        ("CHIGNIK", 2019, 2),
        ("NG", 2023, 1),
        ("NORTHEAST", 2022, 1),
    ]


def test_a_region_with_estimates_for_only_some_groups_has_no_total(built):
    query = "select list(distinct region) from marts.sport_regional_totals where species_group = 'pelagic'"
    assert sorted(one(built, query)) == ["central", "southeast"]


@pytest.fixture(scope="module")
def editable(tmp_path_factory):
    """The files with Region 1 as CSV, and the tables that they give."""
    need_shared()
    folder = tmp_path_factory.mktemp("files")
    shutil.copytree(NATIVE / "sport_2023", folder, copy_function=shutil.copyfile, dirs_exist_ok=True)
    folder.chmod(0o755)
    workbook = next(folder.glob("*Region1*"))
    write_csv(folder / REGION_1, Workbook(workbook).rows("Sheet1"))
    workbook.unlink()
    return folder, imported(folder).tables


@pytest.fixture
def files(editable, tmp_path):
    return shutil.copytree(editable[0], tmp_path / "files")


def imported(folder, year=None):
    return read_format("adfg-sport", [folder], Options(year=year))


def put(path, where, **cells):
    header, *rows = read_csv(path)
    chosen = [row for row in rows if set(where) <= set(row[:3])]
    assert chosen
    for row in chosen:
        for column, text in cells.items():
            row[header.index(column)] = text
    write_csv(path, [header, *rows])


def test_a_blank_count_is_given_by_the_others(files, editable):
    put(files / HARVEST, ("2021", "CSEO"), nonpel_harv="")
    put(files / HARVEST, ("2001", "NG"), pelagic_harv="NA")
    put(files / HARVEST, ("2015", "CI"), rfharv="", ye_harv="")
    put(files / REGION_1, ("2021", "SSEI"), Nonpel_n="NA", Slope_n="")
    put(files / REGION_2, ("2022", "NG"), TotalRF_n="", YE_n="NA")
    assert imported(files).tables == editable[1]
    put(files / HARVEST, ("2021", "CSEO"), pelagic_harv="", ye_harv="")
    with pytest.raises(GroundfishError, match=rf"{HARVEST}, line \d+: pelagicharv is empty"):
        imported(files)


def test_groups_that_were_not_sorted_are_no_sample(files):
    put(files / REGION_1, ("2012", "Charter", "CSEO"), DSR_n="0", Slope_n="0", Black_n="")
    rows = imported(files).tables["sport_port_samples"]
    assert [row["species_group"] for row in rows if "is_counted" in row] == ["black", "dsr", "slope"]


def test_provisional_years_and_stray_southeast_rows_change_nothing(files, editable):
    append(files / HARVEST, "SC,2024,NG,900,TBD,,,\nSC,2025 (prelim.),,1,2,3,4,5,6,7")
    append(files / REGION_1, "2024,Unknown,NEW,12,99,x")
    append(files / REGION_2, "2019,charter,EYKT,4,1,3,3,1,0\n2021,private,IBS,2,0,2,2,0,0")
    for year in (None, 2023):
        found = imported(files, year)
        assert found.year == 2023 and found.tables == editable[1]
        assert "Rows after 2023 were not read" in " ".join(found.notes) and "EYKT, IBS" in " ".join(found.notes)


def test_the_reports_years_take_no_later_rule(files):
    tables = imported(files, 2018).tables
    assert not {"settings", "sport_closures", "sport_borrowed_shares"} & tables.keys()
    assert max(row.get("year", 0) for rows in tables.values() for row in rows) == 2018


def test_two_region_1_files_are_refused(files):
    with pytest.raises(GroundfishError, match="Give only one of the two files"):
        read_format("adfg-sport", [files, NATIVE / "sport_newer_layout"], Options())


def test_each_file_is_recognised_and_no_other(tmp_path):
    need_shared()
    own = [*NATIVE.glob("sport*/*"), *(SHARED / "sport/data/native").iterdir()]
    assert all(adfg_sport.recognises([path]) for path in own)
    (tmp_path / "broken.xlsx").write_text("no archive")
    others = [*NATIVE.glob("distance/*"), *(SHARED / "northern/data/native").iterdir(), *tmp_path.iterdir()]
    assert not adfg_sport.recognises([*others, tmp_path, tmp_path / "absent.csv"])
