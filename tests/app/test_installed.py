"""A copy installed outside the checkout. Its environment borrows this one's libraries, so nothing is downloaded."""

import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from groundfish.building.plan import current_plan
from helpers import copy_of_checkout
from programs import commit_all


def call(*command, cwd=None):
    result = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(requirement, folder):
    """Returns the environment's folder of packages."""
    venv.create(folder)
    (packages,) = folder.glob("lib/*/site-packages")
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    options = "--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"
    call(folder / "bin" / "python", "-m", "pip", "install", *options, requirement)
    return packages


def contents(packages):
    files = (path for path in packages.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(packages): path.read_bytes() for path in files if ".dist-info" not in str(path)}


def test_a_wheel_and_a_git_address_install_one_copy_that_works_in_an_empty_folder(tmp_path):
    clone = copy_of_checkout(tmp_path / "clone")
    address = commit_all(clone)
    call(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, clone)
    packages = install(next(tmp_path.glob("*.whl")), tmp_path / "from_wheel")
    before = contents(packages)
    assert contents(install(f"git+{address}", tmp_path / "from_git")) == before

    # The wheel holds the very files that the plan was compiled from, so it runs on that plan, with no dbt.
    current_plan()
    (packages / "dbt.py").write_text("raise SystemExit('dbt was started')")
    before = contents(packages)
    call("chmod", "-R", "a-w", packages)
    (empty := tmp_path / "empty").mkdir()
    scripts = tmp_path / "from_wheel" / "bin"
    project = call(scripts / "python", "-c", "from groundfish.project import PROJECT; print(PROJECT)", cwd=empty)
    assert Path(project.strip()).is_relative_to(packages.resolve())
    call(scripts / "groundfish", "init", "stock", "--from", "seo_dsr_2015", cwd=empty)
    assert "seo_dsr_2015" in call(scripts / "groundfish", "build", "--data", "stock", cwd=empty)
    call(scripts / "groundfish", "report", cwd=empty)
    assert "230.4" in call(scripts / "groundfish", "sql", "select abc from marts.harvest_specs", cwd=empty)
    assert {path.name for path in empty.glob("[!.]*")} == {"groundfish.duckdb", "report", "stock"}
    assert contents(packages) == before
    call("chmod", "-R", "u+w", packages)
