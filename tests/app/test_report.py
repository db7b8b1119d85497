import base64
import os
import re
import shutil
import subprocess

import pytest

from helpers import succeed


@pytest.fixture(scope="module")
def report(built_in_path, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    succeed("report", "--db", built_in_path, "--out", folder)
    return folder


def open_in_chromium(page, profile):
    """The page as rendered, and its console. The page forbids every request, so one that it tries is logged there."""
    browser = shutil.which("chromium") or pytest.skip("chromium is not on the path")
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync dump-dom enable-logging=stderr" + " no-sandbox" * (os.geteuid() == 0)
    command = [browser, *(f"--{flag}" for flag in flags.split()), "--host-resolver-rules=MAP * ~NOTFOUND"]
    result = subprocess.run(
        [*command, f"--user-data-dir={profile}", page.as_uri()], capture_output=True, text=True, check=True
    )
    return result.stdout, [line for line in result.stderr.splitlines() if ":CONSOLE" in line]


def test_each_assessment_has_a_page_and_simulated_ones_say_so(report, built_in):
    index = (report / "index.html").read_text(encoding="utf-8")
    for name, provenance in built_in.sql("select assessment, provenance from marts.assessments").fetchall():
        page = (report / f"{name}.html").read_text(encoding="utf-8")
        assert f'href="{name}.html"' in index
        assert ("Simulated data" in page) == (provenance == "simulated")


def test_nothing_refers_outside_the_folder(report):
    for path in report.glob("*.html"):
        for address in re.findall(r'(?:src|href)="([^"]*)"', path.read_text(encoding="utf-8")):
            if address.startswith("data:image"):
                assert not re.search(rb'href="(?!#|data:)', base64.b64decode(address.partition(",")[2]))
            else:
                assert address == "data:," or (report / address).exists()


@pytest.mark.parametrize("name", ["index", "seo_dsr_2015", "example_rockfish", "example_yelloweye"])
def test_chromium_logs_no_error_and_no_request(report, tmp_path, name):
    rendered, console = open_in_chromium(report / f"{name}.html", tmp_path)
    assert "<table>" in rendered and console == []


def test_chromium_would_log_a_request(report, tmp_path):
    page = (report / "index.html").read_text(encoding="utf-8").replace("<h1>", '<img src="//report.invalid/a.png"><h1>')
    (tmp_path / "page.html").write_text(page, encoding="utf-8")
    assert "report.invalid" in "".join(open_in_chromium(tmp_path / "page.html", tmp_path / "profile")[1])
