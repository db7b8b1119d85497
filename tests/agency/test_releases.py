"""What a user stored or wrote against a release keeps working. ../shared/releases has a folder for each."""

import lzma

import pytest
import typer.main

import groundfish
from groundfish.cli import app
from groundfish.project import input_schema
from helpers import mapping, need_shared, succeed
from reference import SHARED

# By release: the limits that have since been corrected, as (assessment, year), with the reason.
CORRECTED = {"d90e72c": {}}
LIMITS = """select (assessment, component, year, tier),
    [coalesce(x, -1) for x in [biomass, f_ofl, max_f_abc, f_abc, ofl, max_abc, abc]] from marts.harvest_specs"""


@pytest.fixture(scope="module", params=CORRECTED)
def release(request):
    need_shared()
    return request.param


@pytest.fixture(scope="module")
def stored_path(release, tmp_path_factory):
    path = tmp_path_factory.mktemp("release") / "groundfish.duckdb"
    path.write_bytes(lzma.decompress((SHARED / "releases" / release / "built_in.duckdb.xz").read_bytes()))
    return path


@pytest.fixture(scope="module")
def stored(stored_path):
    return groundfish.connect(stored_path)


def test_every_release_is_tested(release):
    assert {path.name for path in (SHARED / "releases").iterdir()} == CORRECTED.keys()


def test_its_inputs_build_to_the_same_limits(release, stored):
    names = [
        name for (name,) in stored.sql("select table_name from duckdb_tables() where schema_name = 'raw'").fetchall()
    ]
    assert set(names) <= input_schema().tables.keys()
    rebuilt = groundfish.build({name: stored.sql(f'from raw."{name}"').pl() for name in names})
    old, new = mapping(stored, LIMITS), mapping(rebuilt, LIMITS)
    assert old.keys() == new.keys()
    moved = {(key[0], key[2]) for key in old if new[key] != pytest.approx(old[key], rel=1e-6)}
    assert moved == CORRECTED[release].keys()


def test_its_marts_columns_and_functions_remain(stored, built_in):
    for query in (
        "select table_name, column_name, data_type from duckdb_columns() where schema_name in ('marts', 'raw', 'run')",
        "select function, position, argument from marts.functions",
        "select function, argument from marts.functions where is_optional",
        # Struct fields, of arguments and of results
        r"""select function, argument, unnest(regexp_extract_all(argument_type, '"\w+" \w+')) from marts.functions""",
        r"""select function, unnest(regexp_extract_all("returns", '"\w+" \w+|^\w+')) from marts.functions""",
    ):
        assert set(stored.sql(query).fetchall()) - set(built_in.sql(query).fetchall()) == set()


def test_its_commands_and_flags_remain(release):
    commands = typer.main.get_command(app).commands
    for line in (SHARED / "releases" / release / "flags.txt").read_text().splitlines():
        command, _, flags = line.partition(":")
        assert set(flags.split()) <= {flag for parameter in commands[command].params for flag in parameter.opts}


def test_its_database_opens_in_every_command(stored_path, built_in_path, tmp_path):
    before = stored_path.read_bytes()
    assert "371.2" in succeed("sql", "select abc from marts.harvest_specs", "--db", stored_path).stdout
    assert "Limits and biomass" in succeed("diff", stored_path, built_in_path).stdout
    assert "tier_rule" in succeed("trace", "marts.harvest_specs.abc", "--db", stored_path).stdout
    for form in ("parquet", "xlsx", "stockplotr"):
        succeed("export", "--format", form, "--db", stored_path, "--out", tmp_path / form)
    chosen = "--assessment", "bsai_northern_2014", "--assessment", "seo_dsr_2015"
    succeed("report", "--db", stored_path, "--out", tmp_path / "report", *chosen)
    assert "12,172" in (tmp_path / "report" / "bsai_northern_2014.html").read_text(encoding="utf-8")
    assert stored_path.read_bytes() == before
