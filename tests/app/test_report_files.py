"""The report as web pages and as Word documents, of a stock in two years and of stocks in trouble."""

import base64
import html
import os
import re
import shutil
import subprocess
import warnings
import zipfile
from xml.etree import ElementTree

import docx
import pytest

import groundfish
from groundfish.report.content import Mark, Panel
from groundfish.report.drawing import Canvas
from helpers import one, run, succeed, tier_5_stock, write_stock

HOSTILE = "</w:t><script>alert(1)</script> & $x^2$ {PAGE}"
FLAT = [{"survey": "trawl", "year": 2013 + 2 * i, "value": 1000, "cv": 0.1} for i in range(6)]


def build(folder):
    with warnings.catch_warnings(action="ignore", category=groundfish.GroundfishWarning):
        groundfish.build(folder / "data", folder / "db.duckdb").close()
    return folder / "db.duckdb"


def write_skate(folder, year):
    """The later year has one more survey and a higher M."""
    stock = tier_5_stock() | {"assessments": [{"stock": "Skate", "year": year}]}
    if year == 2025:
        stock["survey_indices"].append({"survey": "trawl", "year": 2025, "value": 42000, "cv": 0.1})
        stock["components"][0]["natural_mortality"] = 0.11
    write_stock(folder / "data", f"skate_{year}", **stock)


@pytest.fixture(scope="module")
def last_year(tmp_path_factory):
    write_skate(folder := tmp_path_factory.mktemp("last_year"), 2024)
    return build(folder)


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    folder = tmp_path_factory.mktemp("this_year")
    for year in (2024, 2025):
        write_skate(folder, year)
    accepted = [{"code": "overfishing", "reason": "It is known."}]
    past = [{"year": 2023, "ofl_t": 2000}, {"year": 2024, "abc_t": 2500}]
    write_stock(folder / "data", "over", 2024, **tier_5_stock(), past_limits=past, accepted_warnings=accepted)
    failed = tier_5_stock() | {"survey_indices": FLAT, "catch": [{"year": y, "catch_t": 0} for y in range(2013, 2025)]}
    failed["models"].append({"model": "candidate", "method": "production"})
    write_stock(folder / "data", "failed", 2024, **failed)
    named = tier_5_stock() | {"assessments": [{"stock": HOSTILE, "region": "a\x0bb", "year": 2024}]}
    named["models"][0]["model"] = named["components"][0]["model"] = HOSTILE
    write_stock(folder / "data", "named", **named)
    return build(folder)


@pytest.fixture(scope="module")
def pages(database):
    succeed("report", "--db", database, "--out", database.parent / "pages")
    return database.parent / "pages"


@pytest.fixture(scope="module")
def rockfish(built_in_path, tmp_path_factory):
    """It has every kind of mark but the bridge's."""
    return groundfish.report(built_in_path, tmp_path_factory.mktemp("rockfish"), "example_rockfish").with_stem(
        "example_rockfish"
    )


def read(path):
    return path.read_text(encoding="utf-8")


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def tables(page):
    return [
        [
            [plain(cell) for cell in re.findall(r"<t[dh]\b.*?</t[dh]>", row, re.DOTALL)]
            for row in table.split("<tr>")[1:]
        ]
        for table in re.findall(r"<table>.*?</table>", page, re.DOTALL)
    ]


def line(page, first):
    (found,) = [row for table in tables(page) for row in table if row[0].startswith(first)]
    return found


def in_chromium(page, folder):
    """The page as rendered, and its console. The page forbids every request, so one that it tries is logged there."""
    browser = shutil.which("chromium") or pytest.skip("chromium is not on the path")
    (folder / "page.html").write_text(page, encoding="utf-8")
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync dump-dom enable-logging=stderr" + " no-sandbox" * (os.geteuid() == 0)
    command = [browser, *(f"--{flag}" for flag in flags.split()), "--host-resolver-rules=MAP * ~NOTFOUND"]
    command += [f"--user-data-dir={folder / 'profile'}", (folder / "page.html").as_uri()]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    return result.stdout, [line for line in result.stderr.splitlines() if ":CONSOLE" in line]


def test_overfishing_and_a_failed_fit_are_above_the_summary_and_on_the_index(pages):
    def header(name):
        return plain(read(pages / f"{name}.html").partition("<header>")[2].partition("</header>")[0])

    assert "Overfishing. The catch of 2023, 2,040 t, was above its OFL of 2,000 t." in header("over")
    assert "Failed fit. There are no estimates from candidate" in header("failed")
    assert "over: Overfishing. The catch of 2023" in header("index") and "failed: Failed fit." in header("index")
    assert "Overfishing" not in header("skate_2025")
    assert line(read(pages / "index.html"), "over")[1:7] == ["Overfishing.", "2,655", "+6.2%", "3,540", "2025", "5"]


def test_on_a_phone_overfishing_is_in_the_first_screen_and_no_page_is_too_wide(pages, rockfish, tmp_path):
    """A page allows no script, so frames of a phone's size hold the pages, and their host measures them."""
    shown = [pages / "over.html", pages / "index.html", rockfish]
    host = "".join(f'<iframe width="360" height="640" srcdoc="{html.escape(read(path))}"></iframe>' for path in shown)
    host += """<script>onload = () => { document.body.textContent = [0, 1, 2].map(i => frames[i].document).map(page => [
        page.documentElement.scrollWidth,
        [...page.querySelectorAll("p.alert")].find(p => /its OFL/.test(p.textContent))?.getBoundingClientRect().bottom,
        [...page.images].filter(image => !image.naturalWidth).length
    ].join(" ")).join(";") }</script>"""
    rendered, console = in_chromium(host, tmp_path)
    over, index, long = ([float(x) for x in each.split()] for each in plain(rendered).split(";"))
    assert console == [] and max(over[0], index[0], long[0]) <= 360
    assert over[1] < 640 and index[1] < 640 and over[-1] == long[-1] == 0


def test_chromium_would_log_a_request(pages, tmp_path):
    page = read(pages / "index.html").replace("<h1>", '<img src="//report.invalid/a.png"><h1>')
    assert "report.invalid" in "".join(in_chromium(f'<iframe srcdoc="{html.escape(page)}"></iframe>', tmp_path)[1])


def test_every_link_leads_within_the_folder_and_pictures_are_sound(pages, rockfish):
    for path in (*pages.glob("*.html"), rockfish):
        page = read(path)
        for address in re.findall(r'(?:src|href)="([^"]*)"', page):
            if address.startswith("data:image"):
                picture = base64.b64decode(address.partition(",")[2])
                assert not re.search(rb'href="(?!#|data:)', picture) and len(ElementTree.fromstring(picture))
            elif address.startswith("#"):
                assert page.count(f'id="{address[1:]}"') == 1
            else:
                assert address == "data:," or (path.parent / address).exists()
        assert "<script" not in page and ("Simulated data" in page) == (path == rockfish)


def test_figures_and_tables_are_numbered_and_the_page_names_its_version_and_inputs(pages, rockfish):
    page = read(rockfish)
    for kind in ("Table", "Figure"):
        found = [int(n) for n in re.findall(rf">{kind} (\d+)\.</a>", page)]
        assert len(found) > 20 and found == list(range(1, len(found) + 1))
    assert re.fullmatch(r"\d+\.\d+.*", line(page, "Version of groundfish")[1])
    sums = {line(read(path), "Input checksum")[1] for path in (rockfish, pages / "over.html", pages / "failed.html")}
    assert len(sums) == 2 and all(re.fullmatch("[0-9a-f]{64}", each) for each in sums)


def test_an_earlier_assessment_in_the_same_database_gives_last_years_columns_and_series(pages):
    page = read(pages / "skate_2025.html")
    assert line(page, "ABC (t)")[1:3] == ["2,655", "2,655"] and "Last assessment (2024): it goes from" in page
    assert "bridge" not in page and "Changes since" not in read(pages / "skate_2024.html")


def test_previous_adds_a_bridge_from_the_last_abc_to_this_one(database, last_year, tmp_path):
    succeed("report", "--db", database, "--previous", last_year, "--assessment", "skate_2025", "--out", tmp_path)
    page = read(tmp_path / "skate_2025.html")
    ((head, first, *steps),) = [table for table in tables(page) if table[0][0] == "Step"]
    with groundfish.connect(database) as connection:
        abc = one(connection, "select max(abc) from marts.harvest_specs where assessment = 'skate_2025'")
    at = head.index("ABC (t)")
    assert (first[at], steps[-1][at]) == ("2,655", f"{abc:,.0f}") and len(steps) >= 2
    assert sum(float(step[at + 1]) for step in steps) == pytest.approx(abc - 2655.1, abs=1.5)
    assert "Last assessment (2024): it goes from" in page and f"This assessment: {abc:,.0f} t." in page


def test_a_previous_database_without_the_stock_and_an_unknown_format_are_refused(database, last_year, tmp_path):
    refused = run("report", "--db", database, "--previous", last_year, "--assessment", "over", "--out", tmp_path / "r")
    assert "has no earlier assessment" in refused.stderr and not (tmp_path / "r").exists()
    with pytest.raises(groundfish.GroundfishError, match=r"no format 'doc'.*docx"):
        groundfish.report(database, tmp_path / "r", format="doc")


def test_word_has_the_pages_tables_and_figures_and_users_text_stays_text(database, pages, tmp_path):
    succeed(
        "report",
        "--db",
        database,
        "--format",
        "docx",
        "--out",
        tmp_path,
        "--assessment",
        "over",
        "--assessment",
        "named",
    )
    assert {path.name for path in tmp_path.glob("[!.]*")} == {"over.docx", "named.docx", "index.docx"}
    for name in ("over", "named"):
        file, page = docx.Document(tmp_path / f"{name}.docx"), read(pages / f"{name}.html")
        in_word = [
            [
                [" ".join("".join(cell.xpath(".//w:t/text()")).split()) for cell in row.tc_lst]
                for row in table._tbl.tr_lst
            ]
            for table in file.tables
        ]
        assert in_word == tables(page) and len(in_word) > 5
        described = [shape._inline.docPr.get("descr") for shape in file.inline_shapes]
        assert described == [html.unescape(text) for text in re.findall(r' alt="([^"]*)"', page)] != []
        captions = [each.text.partition(" Source:")[0] for each in file.paragraphs if each.style.name == "Caption"]
        assert captions == [
            plain(text).partition(" Source:")[0] for text in re.findall("<figcaption.*?</figcaption>", page)
        ]
    assert file.paragraphs[0].text == HOSTILE
    with zipfile.ZipFile(tmp_path / "named.docx") as archive:
        codes = set(re.findall(r"<w:instrText>(.*?)<", archive.read("word/document.xml").decode()))
    assert codes == {r"SEQ Table \* ARABIC", r"SEQ Figure \* ARABIC"}
    for name in ("over", "index"):
        (alert, *_) = [
            each for each in docx.Document(tmp_path / f"{name}.docx").paragraphs[:3] if each.style.name == "Alert"
        ]
        assert "was above its OFL" in alert.text


def test_a_panel_leaves_nothing_on_the_canvas_for_the_next():
    plain_panel = Panel("", "Year", "Catch (t)", [Mark("line", [2001, 2009], [5, 7], "catch")])
    marks = [Mark("bubbles", [1, 90], [-40, 3], sizes=[1, -2]), Mark("spans", [4], [1], "rise", lower=[0])]
    used = Canvas()
    used.picture(Panel("Other", "ABC (t)", "Step", marks, False, {1: "one"}, {1: "50"}, 3), True, "svg")
    assert used.picture(plain_panel, False, "svg") == Canvas().picture(plain_panel, False, "svg")
