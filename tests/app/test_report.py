"""What the report says. Most tests read the content that both formats render, since drawing is the slow part."""

import math
import re
import shutil

import duckdb
import pytest

from groundfish.report import outline
from groundfish.report.charts import alt_text
from groundfish.report.content import Figure, Table, Text
from groundfish.report.marts import Database, Marts
from groundfish.report.outline import LEFT_OUT, assessment_report
from groundfish.report.words import heading, number, numbers, words
from helpers import mapping, one, rows
from stocks import Stock, build_all


def document(connection, name):
    return assessment_report(Marts(Database(connection), name))


def blocks(report, kind, section=None):
    sections = [each for each in report.sections if section in (None, each.title)]
    return [block for each in sections for block in each.blocks if isinstance(block, kind)]


def find(report, kind, start):
    (block,) = [block for block in blocks(report, kind) if block.caption.startswith(start)]
    return block


def grid(table):
    return [[cell.text for cell in row] for row in table.head + table.body]


def marks(panel):
    return {mark.label: mark for mark in panel.marks}


def figure(text):
    return float(text.replace(",", ""))


@pytest.fixture(scope="module")
def reports(built_in):
    database = Database(built_in)
    names = mapping(built_in, "select assessment, year from marts.assessments")
    return {name: assessment_report(Marts(database, name)) for name in names}


@pytest.fixture(scope="module")
def edited():
    skate, rockfish = Stock.named("skate"), Stock.named("example_rockfish")
    given = {"component": "cod", "tier": 3, "biomass_t": 5000, "f35": 0.3, "f40": 0.25, "biomass_is_exploitable": True}
    given |= {"spawning_biomass_t": 1200, "reference_biomass_t": 2000, "f_abc": 0.1, "assessed_share": 0.8}
    rockfish = rockfish.without_model("spline")
    return build_all(
        {
            "tier_3b": skate.replace("components", [given]),
            "overfished": skate.replace("components", [given | {"spawning_biomass_t": 500}]),
            "long_ago": skate.add("past_limits", {"year": 2022, "ofl_t": 1800}),
            "depleted": rockfish.set("projection", b100_t=30000),
        }
    )


def not_shown(connection, name, report):
    """The marts with rows for the assessment that its report neither shows nor lists as left out."""
    keyed = "select table_name from duckdb_columns() where schema_name = 'marts' and column_name = 'assessment'"
    counts = " union all ".join(
        f"select '{mart}' from marts.{mart} where assessment = $1" for (mart,) in connection.sql(keyed).fetchall()
    )
    filled = {mart for (mart,) in connection.execute(f"select distinct * from ({counts})", [name]).fetchall()}
    shown = [block for block in blocks(report, Text) if block.text]
    shown += [block for block in blocks(report, Table) if block.body]
    shown += [block for block in blocks(report, Figure) if block.panels]
    return filled - {mart for block in shown for mart in block.marts} - set(LEFT_OUT)


def test_every_mart_with_rows_is_shown_or_listed_as_left_out(built_in, reports):
    assert {name: not_shown(built_in, name, report) for name, report in reports.items()} == {
        name: set() for name in reports
    }
    assert set(LEFT_OUT) == {"areas", "build_status", "setline_stations", "stereo_lengths", "transect_lengths"}


def test_a_new_mart_is_shown_from_its_comments_and_would_be_missed_if_it_were_not(built_in_path, tmp_path, monkeypatch):
    with duckdb.connect(shutil.copy(built_in_path, tmp_path / "copy.duckdb")) as connection:
        connection.execute(
            """create table marts.gut_contents as select 'example_habitat' as assessment, 'krill_only' as prey,
                1000 + i::int as year, 1234.5 * i as eaten_t, 0.25::double as rate from range(1000) as years (i);
            comment on table marts.gut_contents is 'One row per prey and year.';
            comment on column marts.gut_contents.rate is 'Digestion rate per year.'"""
        )
        report = document(connection, "example_habitat")
        (table,) = blocks(report, Table, "Other results")
        assert table.caption == "Gut contents. One row per prey and year. Prey: krill only."
        assert grid(table)[0] == ["Year", "Eaten (t)", "Rate (per year)"]
        assert grid(table)[-1] == ["1999", "1,233,266", "0.25"]
        assert len(table.body) == 60 and table.note == "Only the 60 rows from 1940 on are shown, of 1,000."
        assert not_shown(connection, "example_habitat", report) == set()
        monkeypatch.setattr(outline, "mart_table", lambda *_: [])
        assert "gut_contents" in not_shown(connection, "example_habitat", document(connection, "example_habitat"))


def test_the_summary_has_the_chapters_form_with_its_printed_figures(reports):
    report = reports["bsai_northern_2014"]
    assert [section.title for section in report.sections[:3]] == ["Summary", "How the limits were set", "Warnings"]
    table = grid(blocks(report, Table)[0])
    lines = {row[0]: [cell.rstrip("*") for cell in row[1:]] for row in table}
    assert lines["Quantity"] == ["2014", "2015", "2015", "2016", "2015", "2016"]
    assert lines["ABC (t)"] == ["9,761", "9,652", "12,172", "11,972", "12,488", "12,295"]
    assert lines["B40% (t)"][4:] == ["57,768"] * 2  # and not the misprint in another table
    assert [row[:5] for row in table[-4:]] == [
        ["", "2012", "2013", "2013", "2014"],
        ["Overfishing", "No", "n/a", "No", "n/a"],
        ["Overfished", "n/a", "No", "n/a", "No"],
        ["Approaching overfished", "n/a", "No", "n/a", "No"],
    ]
    assert "B40% (t)" not in [row[0] for row in grid(blocks(reports["bsai_shortraker_2012"], Table)[0])]


def evaluated(side):
    """One side of an equation, or None where it has words."""
    side = side.replace("\N{MULTIPLICATION SIGN}", "*").replace("\N{MINUS SIGN}", "-").replace(")(", ")*(")
    side = re.sub(r"(?<=\d),(?=\d)| t\b", "", re.sub(r", or .*|\.$", "", side))
    return eval(side, {"exp": math.exp}) if re.fullmatch(r"([-+*/()\d. ]|exp)+", side) else None


def test_every_sum_comes_out_and_ends_at_the_limit(built_in, reports, edited):
    cases = [(built_in, name, report) for name, report in reports.items()]
    cases += [(each.connection, name, document(each.connection, name)) for name, each in edited.items()]
    for connection, name, report in cases:
        texts = [text.text for text in blocks(report, Text, "How the limits were set") if text.tone == "equation"]
        ends = {}
        for equation in (part for text in texts for part in text.split("; ")):
            sides = [value for side in equation.split(" = ") if (value := evaluated(side)) is not None]
            assert sides == pytest.approx([sides[-1]] * len(sides), rel=1e-3), equation
            ends[equation.split()[0]] = sides
        query = "select arg_min(abc, year) from marts.harvest_specs where assessment = ? and component = 'total'"
        if (abc := one(connection, query, name)) is not None:
            assert ends["ABC"] == pytest.approx([abc] * 2, rel=1e-3), name


def test_a_sloping_rule_an_authors_rate_and_an_assessed_share_are_spelled_out(edited):
    (told, *_) = blocks(document(edited["tier_3b"].connection, "tier_3b"), Text, "How the limits were set")
    for part in ("the assessed 5,000 t", "1,200 t / 2,000 t = 0.6", "0.05) = 0.5789", "a lower FABC, 0.1 per year"):
        assert part in told.text


@pytest.mark.parametrize("name", ["bsai_northern_2014", "example_sablefish", "depleted"])
def test_a_limit_that_is_a_sum_over_ages_can_be_redone_from_the_printed_table(built_in, edited, name):
    connection = edited[name].connection if name in edited else built_in
    (table,) = [each for each in blocks(document(connection, name), Table) if "age by age" in each.caption]
    head, *ages, _ = grid(table)
    f, at, total = figure(head[-1].split()[-2]), head.index("Numbers N (fish)"), 0
    for n, w, s, m in (map(figure, row[at : at + 4]) for row in ages):
        total += n * w / 1000 * f * s / (m + f * s) * (1 - math.exp(-m - f * s))
    query = "select arg_min(abc, year), arg_min(tier, year) from marts.harvest_specs where assessment = ?"
    abc, tier = one(connection, query, name)
    assert total == pytest.approx(abc, rel=0.005) and (tier == "3b") == (name == "depleted")


def test_an_overfished_stock_is_loud_and_old_overfishing_is_quiet(edited, reports):
    def findings(name):
        return {alert.lead: alert.tone for alert in document(edited[name].connection, name).alerts}

    assert findings("overfished")["Overfished."] == "alert"
    assert findings("long_ago")["Past overfishing."] == "note" and "Overfishing." not in findings("long_ago")
    assert not [alert for report in reports.values() for alert in report.alerts if alert.tone == "alert"]


def test_every_warning_is_given(built_in, reports):
    for row in rows(built_in, "from marts.warnings"):
        assert any(row["message"] in text.text for text in blocks(reports[row["assessment"]], Text, "Warnings"))


@pytest.mark.parametrize(
    ("name", "label", "years"),
    [("bsai_northern_2014", "projection", [2012, 2013, 2014]), ("example_rockfish", "base", [2023, 2024])],
)
def test_assumed_recruits_are_not_drawn_as_estimates(built_in, reports, name, label, years):
    drawn = marks(find(reports[name], Figure, ("Recruitment,", "Recruitment.")).panels[0])
    assert sorted(set(drawn["assumed, not estimated"].x)) == years and max(drawn[label].x) == years[0] - 1

    series = "select year, estimate from marts.time_series where assessment = ? and model = ? and quantity = ?"
    spawners, recruits = (mapping(built_in, series, name, label, each) for each in ("spawning_biomass", "recruitment"))
    (panel,) = find(reports[name], Figure, "Estimated recruits against").panels
    age = one(built_in, "select min(age) from raw.biology_at_age where assessment = ?", name)
    last = years[0] - 1
    assert (panel.marks[0].x[-1], panel.marks[0].y[-1]) == (spawners[last - age], recruits[last])


def test_of_a_model_fitted_elsewhere_only_repeated_recruits_count_as_assumed(built_in_path, tmp_path):
    with duckdb.connect(shutil.copy(built_in_path, tmp_path / "copy.duckdb")) as connection:
        connection.execute(
            "update marts.time_series set is_fitted_elsewhere = true, estimate = estimate + (year = 2012)::int"
        )
        (panel,) = find(document(connection, "bsai_northern_2014"), Figure, "Recruitment.").panels
    assert marks(panel)["assumed, not estimated"].x == [2013, 2014]


def test_reference_lines_the_phase_plane_and_retrospective_differences(built_in, reports):
    report, where = reports["example_rockfish"], "where assessment = 'example_rockfish'"
    b35, b40, f35, f40 = one(built_in, f"select b35_t, b40_t, f35, f40 from marts.reference_points {where}")
    drawn = marks(find(report, Figure, "Female spawning biomass").panels[0])
    assert (drawn["B35%"].y, drawn["B40%"].y) == ([b35], [b40])

    drawn = marks(find(report, Figure, "Phase plane").panels[0])
    first = one(built_in, f"select arg_min(spawning_biomass, year) from marts.harvest_specs {where}")
    assert len(drawn["projected"].x) == 2 and drawn["projected"].x[0] == pytest.approx(first / b35, rel=0.01)
    assert (drawn["ABC rule"].x[2], drawn["ABC rule"].y[2]) == pytest.approx((40 / 35, f40 / f35))

    dots = [mark.y[0] for mark in find(report, Figure, "Retrospective peels").panels[1].marks if mark.kind == "points"]
    rho = one(built_in, f"select rho from marts.mohns_rho {where} and quantity = 'spawning_biomass'")
    assert sum(dots) / len(dots) == pytest.approx(100 * rho)


def test_models_share_a_composition_figure_only_if_they_fit_the_same_data(built_in_path, reports, tmp_path):
    def fitted(report):
        figures = [each for each in blocks(report, Figure) if each.caption.startswith("Observed age compositions (sur")]
        return [set(marks(each.panels[0])) - {"observed"} for each in figures]

    assert fitted(reports["example_rockfish"]) == [{"base", "spline"}]
    with duckdb.connect(shutil.copy(built_in_path, tmp_path / "copy.duckdb")) as connection:
        connection.execute("update marts.composition_fits set observed = predicted where model = 'spline'")
        assert fitted(document(connection, "example_rockfish")) == [{"base"}, {"spline"}]


def test_composition_residuals_carry_their_sample_sizes(built_in, reports):
    (panel,) = find(reports["example_rockfish"], Figure, "Pearson residuals of the age compositions (survey)").panels
    where = "from marts.composition_fits where (assessment, model, gear) = ('example_rockfish', 'base', 'survey')"
    sizes = mapping(built_in, f"select distinct year, sample_size {where}")
    assert {year: figure(text) for year, text in panel.top_names.items()} == sizes
    (mark,) = panel.marks
    assert set(zip(mark.x, mark.y, mark.sizes, strict=True)) == set(
        built_in.sql(f"select year, bin, residual {where}").fetchall()
    )


def test_labels_are_words_axes_have_units_and_alt_text_has_figures(reports):
    for report in reports.values():
        panels = [panel for each in blocks(report, Figure) for panel in each.panels]
        labels = [cell.text for table in blocks(report, Table) for row in table.head for cell in row]
        labels += [block.caption for block in blocks(report, Table | Figure)]
        labels += [text for panel in panels for text in (panel.title, panel.x_label, panel.y_label, *marks(panel))]
        assert [label for label in labels if "_" in label] == []
        bare = {label for panel in panels for label in (panel.x_label, panel.y_label) if not label.endswith(")")}
        assert bare <= {"Year", "Proportion, by year", "Rise in negative log likelihood", "Process error SD"}
        assert all(re.search(r" against .*\. .*\d", alt_text(panel)) for panel in panels)
    (panel,) = find(reports["bsai_northern_2014"], Figure, "Female spawning biomass").panels
    assert "goes from 48,863 in 1977 to 95,868 in 2014" in alt_text(panel) and "B40% is at 56,778" in alt_text(panel)


def test_words_and_digits():
    assert [words(name) for name in ("max_f_abc", "q[survey]", "b40", "East_Bank")] == [
        "maxFABC",
        "catchability (survey)",
        "B40%",
        "East_Bank",
    ]
    assert heading("estimate", "The estimate; lengths are in centimetres and ages in years.") == "Estimate"
    assert [number(x) for x in (12171.8, 0.069729, 0.0225, 25.0455, 0, 3e-9)] == [
        "12,172",
        "0.0697",
        "0.0225",
        "25.0",
        "0",
        "3.0e-09",
    ]
    assert numbers([1200.4, None, 0.04, 350]) == ["1,200", "", "0.04", "350"]
