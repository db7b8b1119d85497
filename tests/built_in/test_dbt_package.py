"""examples/team_project, with groundfish as its package. dbt is slow, so two builds serve every test, and each refusal
leaves the project as it found it."""

import shutil
from contextlib import contextmanager

import duckdb
import pytest
import yaml

import groundfish
from helpers import ROOT, append, copy_of_checkout, edit, faults_in, marts, one, succeed, tier_5_stock, write_stock
from programs import commit_all, dbt

ABC = pytest.approx(2655.1, abs=0.05)
INPUTS = "build", "--select", "+int_inputs"


def team_project(folder, package):
    shutil.copytree(
        ROOT / "examples" / "team_project", folder, ignore=shutil.ignore_patterns("dbt_packages", "*.duckdb")
    )
    (folder / "packages.yml").write_text(yaml.safe_dump({"packages": [package]}), encoding="utf-8")
    dbt(folder, "deps")
    return folder


def query(database, sql):
    with duckdb.connect(database) as connection:
        return connection.execute(sql).fetchall()


def tables_of(database):
    names = query(database, "select table_schema || '.' || table_name from information_schema.tables")
    return {name: query(database, f"from {name} order by all") for (name,) in names}


@contextmanager
def changed(path, old="", new=""):
    before = path.read_bytes()
    if old:
        edit(path, old, new)
    try:
        yield
    finally:
        path.write_bytes(before)


@pytest.fixture(scope="module")
def team(tmp_path_factory):
    """From a git address, built whole, with one more model whose name has a meaning in the package."""
    folder = tmp_path_factory.mktemp("git")
    address = commit_all(copy_of_checkout(folder / "groundfish"))
    project = team_project(folder / "team", {"git": address, "revision": "release"})
    (project / "models/reporting/stg_random_walk__settings.sql").write_text("select 1", encoding="utf-8")
    assert "WARNING" not in dbt(project, "build", "--threads", "2")
    return project


def test_the_teams_model_gets_the_tutorials_abc(team):
    limits = query(team / "team.duckdb", "from harvest_specs order by year")
    assert limits == [("skate", 2025, ABC, 1570), ("skate", 2026, ABC, 1570)]


def test_the_teams_database_holds_only_its_own_tables_as_they_were(team):
    tables = tables_of(team / "team.duckdb")
    own = {f"main.{path.stem}" for path in [*team.glob("models/*/*.sql"), *team.glob("seeds/*.csv")]}
    assert tables.keys() == own | {"raw.catch", "raw.trawl_survey"}
    assert tables["raw.catch"] == duckdb.read_csv(team / "warehouse" / "catch.csv").order("all").fetchall()
    assert query(team / "team.duckdb", "from duckdb_schemas() where schema_name in ('marts', 'run')") == []


def test_the_packages_database_is_one_like_any_other(team, tmp_path):
    shutil.copy(team / "groundfish.duckdb", tmp_path)
    stock = {"stock": "Made-up skate", "region": "Nowhere", "year": 2024, "provenance": "simulated"}
    write_stock(tmp_path / "files", "skate", assessments=[stock], **tier_5_stock())
    with groundfish.connect(tmp_path / "groundfish.duckdb") as found, groundfish.build(tmp_path / "files") as expected:
        assert marts(found) == marts(expected)
        recorded = "select list(schema_name || '.' || name) from run.models"
        assert set(one(found, recorded)) == {*one(expected, recorded), "intermediate.int_inputs"}
    assert "survey_indices" in succeed("trace", "marts.harvest_specs.abc", cwd=tmp_path).stdout


def test_a_duplicate_row_stops_the_build_with_the_message_that_a_file_gets(team, tmp_path):
    write_stock(tmp_path, "skate", 2024, **tier_5_stock())
    append(tmp_path / "survey_indices.csv", (tmp_path / "survey_indices.csv").read_text("utf-8").splitlines()[-1])
    message = faults_in(tmp_path).replace("survey_indices.csv", "model trawl_index")
    message = message.replace("line 7", "line 6").replace("line 8", "line 7")  # a model has no header
    before = query(team / "groundfish.duckdb", "from raw.survey_indices")
    with changed(team / "team.duckdb"):
        query(team / "team.duckdb", "insert into raw.trawl_survey from raw.trawl_survey where survey_year = 2023")
        printed = dbt(team, "build", fails=True)
    assert "repeats the key" in message and message in printed
    assert "SKIP relation main.harvest_specs" in printed and "SKIP relation marts.fits" in printed
    assert query(team / "groundfish.duckdb", "from raw.survey_indices") == before


def test_a_database_that_holds_other_tables_is_refused_untouched(team):
    with changed(team / "groundfish.duckdb"):
        shutil.copy(team / "team.duckdb", team / "groundfish.duckdb")
        assert "give the alias groundfish a new path" in dbt(team, *INPUTS, fails=True)
        assert (team / "groundfish.duckdb").read_bytes() == (team / "team.duckdb").read_bytes()


def test_packages_of_different_versions_are_refused(team):
    with changed(team / "dbt_packages/groundfish/seeds/rules/harvest.sql", "select", "select "):
        printed = dbt(team, *INPUTS, fails=True)
    assert "different versions: they differ in seeds/rules/harvest.sql" in printed and "pip install" in printed


@pytest.mark.parametrize(
    ("file", "old", "new", "remedy"),
    [
        ("profiles.yml", "alias: groundfish", "alias: other", "attach: [{path: groundfish.duckdb, alias: groundfish}]"),
        ("profiles.yml", "plugins:\n        - module: groundfish.plugin", "", "plugins: [{module: groundfish.plugin}]"),
        ("dbt_project.yml", "vars:", "models: {+materialized: view}\nvars:", "Move +materialized under your project's"),
    ],
    ids=["no database", "no plugin", "views everywhere"],
)
def test_a_project_that_is_set_up_otherwise_is_told_the_remedy(team, file, old, new, remedy):
    with changed(team / file, old, new):
        printed = dbt(team, *INPUTS, fails=True)
    assert remedy in printed and "OK created" not in printed


def test_from_a_local_path_with_a_schema_and_macros_that_would_reach_the_package(tmp_path):
    """This selection also shows that dbt knows all that the team's model rests on."""
    team = team_project(tmp_path / "team", {"local": str(copy_of_checkout(tmp_path / "groundfish"))})
    edit(team / "dbt_project.yml", "require_ref_searches_node_package_before_root: true", "")  # stg_catch still clashes
    (team / "models/reporting/harvest_specs.sql").rename(team / "models/reporting/limits.sql")
    append(team / "dbt_project.yml", "models: {+schema: ours}\nseeds: {+schema: ours}")
    (team / "macros").mkdir()
    (team / "macros" / "names.sql").write_text(
        """{% macro generate_alias_name(name, node) %} team_{{ node.name }} {% endmacro %}
        {% macro with_defaults(table) %} select 1 {% endmacro %}""",
        encoding="utf-8",
    )
    dbt(team, "build", "--select", "+team.reporting", "--indirect-selection", "empty", "--threads", "2")
    assert query(team / "team.duckdb", "select abc_t from main_ours.team_limits") == [(ABC,), (ABC,)]
    assert query(team / "team.duckdb", "select sum(weight_kg) from raw.catch") == [(5_420_000,)]
