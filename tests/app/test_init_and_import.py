import math

import pytest

from groundfish.importers import Options, imported_assessment
from groundfish.project import input_schema
from groundfish.writing import seed_tables
from groundfish_udfs.errors import GroundfishError
from helpers import checked_tables, faults_in, read_csv, run, succeed, write_csv

STRATA = (
    "yrs_srv\n 2001 2003 2005\nsrv_est\n 10 20\n -9 25\n 12 0\nsrv_sd\n 0.2 0.3\n 9 0.3\n 0.2 0\nyrs\n 2000 2001 2006\n"
)


@pytest.mark.parametrize("assessment", [row["assessment"] for row in seed_tables()["assessments"]])
def test_each_built_in_starts_a_folder_that_passes_and_is_described(starter, assessment):
    folder = starter(assessment)
    assert faults_in(folder) == ""
    page = (folder / "README.md").read_text()
    assert all(f"`{column}`" in page for path in folder.glob("*.csv") for column in read_csv(path)[0])


def test_a_method_gets_its_headers_and_a_used_folder_is_left_alone(tmp_path):
    succeed("init", tmp_path, "--method", "production")
    assert read_csv(tmp_path / "catch.csv") == [list(input_schema().tables["catch"].columns)]
    assert "left alone" in run("init", tmp_path).stderr
    assert "Did you mean 'production'?" in run("init", tmp_path / "x", "--method", "prodution").stderr


def test_an_import_of_many_strata_harms_no_rows(starter, tmp_path):
    folder = starter()
    write_csv(folder / "survey_indices.csv", read_csv(folder / "survey_indices.csv"), "utf-16", delimiter="\t")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    (tmp_path / "rwout.rep").write_text(STRATA)
    succeed("import", "rwout", tmp_path / "rwout.rep", "--assessment", "new", "--into", folder)
    assert all(path.read_bytes().startswith(content) for path, content in before.items())
    added = [row[2:6] for row in checked_tables(folder)["survey_indices"] if row[0] == "new"]
    assert len(added) == 5 and added[0] == ("stratum_1", 2001, 10, pytest.approx(math.sqrt(math.expm1(0.04))))
    assert (
        "has rows for NEW already"
        in run("import", "rwout", tmp_path / "rwout.rep", "--assessment", "NEW", "--into", folder).stderr
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("srv_sd", "other", "has no srv_sd"), (" 12 0\n", "", "do not fit 3 survey years"), ("10 20", "10 x", "line 4")],
)
def test_a_broken_rwout_is_refused(tmp_path, old, new, message):
    (tmp_path / "rwout.rep").write_text(STRATA.replace(old, new))
    with pytest.raises(GroundfishError, match=message):
        imported_assessment("new", "rwout", [tmp_path / "rwout.rep"], Options())
