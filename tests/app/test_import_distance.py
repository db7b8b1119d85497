"""The flat file of the R package Distance, and numeric covariates of detection."""

import numpy as np
import pytest

import groundfish
from groundfish.importers import Options, distance, imported_assessment
from groundfish_udfs.distance.density import DistanceSettings, Sighting, Transect, fit_line_transects
from groundfish_udfs.distance.detection import Candidate
from groundfish_udfs.errors import GroundfishError
from helpers import mapping, need_shared, one, succeed
from reference import SHARED
from stocks import Stock, build_all

CSEO = SHARED / "later-years/data/native/distance"
FLAT = """"","Year","Region.Label","Area","Sample.Label","Effort","Depth","Stage","distance","YEAR"
"1",NA,"north",300,1,990.5,135,NA,NA,2022
"2",2022,"north",300,2,978.25,125,"AD",0.27,2022
"3",2022,"north",300,2,978.25,126,"SU",1.5,2022
"""


def read(tmp_path, text, **options):
    (tmp_path / "flat.csv").write_text(text)
    return distance.read([tmp_path / "flat.csv"], Options(**options))


def test_the_agencys_file_gives_its_density(tmp_path):
    need_shared()
    succeed("import", "distance", CSEO, "--assessment", "cseo", "--into", tmp_path)
    built = groundfish.build(tmp_path)
    assert one(built, "select n_transects, n_fish from marts.line_transect_density") == (31, 150)
    densities = mapping(built, "select candidate, density_per_km2 from marts.detection_candidates")
    assert densities["half_normal"] == pytest.approx(1263.228168, rel=1e-6)
    assert one(built, "select count(*) from marts.warnings where is_serious") == 0


def test_covariates_by_setting_or_by_table():
    need_shared()
    stock = Stock(imported_assessment("cseo", "distance", [CSEO], Options()).tables)
    built = build_all(
        {
            "setting": stock.set(detection_key="half_normal", try_covariates="depth_m length_mm"),
            "table": stock.add("detection_functions", {"key": "half_normal", "covariates": "depth_m"}),
            "misnamed": stock.set(try_covariates="depth"),
        }
    )
    fits = {row["candidate"]: row for row in built["setting"].mart("detection_candidates")}
    (alone,) = built["table"].mart("line_transect_density")
    assert alone["density_per_km2"] == fits["half_normal by depth_m"]["density_per_km2"]
    assert fits["half_normal by depth_m"]["aic"] <= fits["half_normal"]["aic"] + 2
    assert "of 150 fish have no length_mm" in fits["half_normal by length_mm"]["reason"]
    assert "'depth' is not a covariate" in built["misnamed"].refusal


def test_a_transect_with_no_fish_keeps_its_effort(tmp_path):
    tables = read(tmp_path, FLAT).tables
    assert [(row["year"], row["length_m"]) for row in tables["transects"]] == [(2022, 990.5), (2022, 978.25)]
    assert [(row["distance_m"], row["depth_m"]) for row in tables["detections"]] == [(0.27, 125), (1.5, 126)]
    assert tables["areas"] == [{"area": "north", "habitat_km2": 300}]
    assert tables == read(tmp_path, FLAT.replace(",", ";").replace(".", ",")).tables
    assert tables == read(tmp_path, FLAT.replace("YEAR", "other")).tables
    assert tables == read(tmp_path, FLAT.replace("YEAR", "a").replace("Year", "b"), year=2022).tables
    assert tables == read(tmp_path, FLAT.replace('"north",300,2,978.25,126', "North,300,2.0,978.25,126")).tables
    assert distance.recognises([tmp_path / "flat.csv"])
    assert not distance.recognises([tmp_path]) and not distance.recognises([])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("978.25,126", "97.8,126", "line 4, column Effort: '97.8' differs from the same transect's 978.25 on line 3"),
        ("0.27", "far", "line 3, column distance: 'far' is not a number"),
        ("0.27", "-9", "line 3, column distance: '-9' is below 0"),
        ("0.27", "2700", "less than the greatest distance, 2700"),
        ("300,1,", "30,1,", "column Area: '300' differs"),
        ("1.5,2022", "1.5,2021", "line 4, column Year: '2022' differs"),
        ("Depth", "size", "column size: '125' makes a cluster"),
        ("Effort", "Length", "has no column Effort"),
    ],
)
def test_what_is_refused(tmp_path, old, new, message):
    with pytest.raises(GroundfishError, match=message):
        read(tmp_path, FLAT.replace(old, new))


@pytest.mark.parametrize("key", ["half_normal", "hazard_rate"])
def test_a_simulated_effect_of_depth_is_recovered(key):
    rng, n_fish = np.random.default_rng(0), 3000
    depths, distances = 10 * rng.integers(5, 20, n_fish), rng.uniform(0, 5, n_fish)
    scaled = distances / np.exp(1.6 - 0.008 * depths)
    is_seen = rng.random(n_fish) < (np.exp(-(scaled**2) / 2) if key == "half_normal" else -np.expm1(-(scaled**-3)))
    fit = fit_line_transects(
        [Transect(str(i), 1000) for i in range(30)],
        [Sighting(str(i % 30), distances[i], depth_m=depths[i]) for i in np.flatnonzero(is_seen)],
        None,
        DistanceSettings(truncation_m=5, detection_key=key, try_covariates=["depth_m"]),
    ).chosen
    assert fit.candidate == Candidate(key, covariates=("depth_m",)).name
    for found, truth in zip(fit.parameters, (1.6, -0.008), strict=False):
        assert abs(found.estimate - truth) < 2 * found.se < abs(truth) / 2
    assert fit.density_per_km2 == pytest.approx(n_fish / 0.3, rel=2 * fit.cv)


def test_a_covariate_with_two_values_is_the_same_model_as_two_stages():
    rng = np.random.default_rng(1)
    fish = [Sighting(str(i % 5), abs(rng.normal(0, 1 + i % 2)), "ab"[i % 2], 40 + 90 * (i % 2)) for i in range(200)]
    candidates = [Candidate("half_normal", by_stage=True), Candidate("half_normal", covariates=("depth_m",))]
    first, second = fit_line_transects([Transect(str(i), 500) for i in range(5)], fish, candidates).candidates
    assert (first.aic, first.density_per_km2, first.cv) == pytest.approx(
        (second.aic, second.density_per_km2, second.cv), rel=1e-6
    )


def test_an_update_adds_a_survey_and_keeps_the_earlier_one(tmp_path):
    arguments = "import", tmp_path / "flat.csv", "--assessment", "a", "--into", tmp_path / "d", "--update"
    (tmp_path / "flat.csv").write_text(FLAT)
    succeed(*arguments)
    assert "nothing changed" in succeed(*arguments).stdout
    (tmp_path / "flat.csv").write_text(FLAT.replace("2022", "2024"))
    assert "Rows added: 2 to transects, 2 to detections" in succeed(*arguments).stdout
    assert (tmp_path / "d" / "detections.csv").read_text().count("north") == 4
