"""A failure stops what rests on it, and no more."""

import pytest

import groundfish
from groundfish.writing import add_assessment, built_in, setting_rows
from helpers import append, edit, first_abcs, mapping, one, run, succeed, tier_5_stock, write_stock

FLAT = {
    "catch": [{"year": year, "catch_t": 50} for year in range(2013, 2025)],
    "survey_indices": [{"survey": "trawl", "year": year, "value": 1000, "cv": 0.2} for year in range(2013, 2025)],
}


def reasons(connection):
    return mapping(connection, "select assessment, reason from marts.build_status where not is_built")


def test_of_ten_stocks_eight_are_published_and_two_are_named(tmp_path):
    for i in range(1, 9):
        write_stock(tmp_path / "d", f"stock_{i}", 2024, **tier_5_stock(i))
    write_stock(tmp_path / "d", "flat", 2024, **tier_5_stock(method="production") | FLAT)
    write_stock(tmp_path / "d", "typo", 2024, **tier_5_stock())
    edit(tmp_path / "d" / "catch.csv", "typo,2022", "typo,20122")
    options = "--data", tmp_path / "d", "--db", tmp_path / "db.duckdb"
    assert run("build", *options).returncode == 1 and not (tmp_path / "db.duckdb").exists()

    result = run("build", *options, "--keep-going")
    assert result.returncode == 1 and "Not built: flat, typo." in result.stderr and "stock_8" in result.stdout
    with groundfish.connect(tmp_path / "db.duckdb") as connection:
        assert first_abcs(connection) == pytest.approx({f"stock_{i}": 2655.1 * i for i in range(1, 9)}, rel=1e-4)
        why = reasons(connection)
    assert why.keys() == {"flat", "typo"} and all(reason in result.stderr for reason in why.values())
    assert "did not converge" in why["flat"] and "catch.csv, line 38, column year: '20122'" in why["typo"]
    succeed("report", "--db", tmp_path / "db.duckdb", "--out", tmp_path / "r", "--assessment", "stock_1")
    assert "20122" in (tmp_path / "r" / "index.html").read_text(encoding="utf-8")


def test_an_error_inside_a_function_and_a_fault_with_no_line_find_their_assessments(tmp_path):
    write_stock(tmp_path, "good", 2024, **tier_5_stock())
    write_stock(tmp_path, "gaps", 2024, **tier_5_stock(method="production"))
    northern = built_in("bsai_northern_2014")
    northern["settings"] += [row | {"assessment": "bsai_northern_2014"} for row in setting_rows(last_recruit_year=1900)]
    add_assessment(tmp_path, northern)
    connection = groundfish.build(tmp_path, keep_going=True)
    assert first_abcs(connection).keys() == {"good"}
    assert "has no row for gaps" in reasons(connection)["gaps"]
    assert "project_stock" in reasons(connection)["bsai_northern_2014"]


def test_an_assessment_that_takes_catch_from_a_failed_one_is_left_out_too(tmp_path):
    sport = built_in("example_sport")
    link = sport["sport_catch"][0] | {"area": None, "component": None}
    del link["assessment"]
    sport["sport_logbook"][0]["fish"] = "many"
    add_assessment(tmp_path, sport)
    write_stock(tmp_path, "good", 2024, **tier_5_stock())
    write_stock(tmp_path, "taker", 2024, **tier_5_stock(), sport_catch=[link])
    connection = groundfish.build(tmp_path, keep_going=True)
    assert first_abcs(connection).keys() == {"good"} and "example_sport" in reasons(connection)["taker"]


@pytest.mark.parametrize("row", ["stokc_1,trawl,,2024,9,0.1,,", ",trawl,,2024,9,0.1,,"])
def test_a_row_that_could_be_any_stocks_stops_them_all(tmp_path, row):
    for name in ("stock_1", "stock_2"):
        write_stock(tmp_path, name, 2024, **tier_5_stock())
    append(tmp_path / "survey_indices.csv", row)
    with pytest.raises(groundfish.GroundfishError, match="line 14, column assessment"):
        groundfish.build(tmp_path, keep_going=True)


def test_where_every_assessment_fails_the_database_stays(tmp_path):
    write_stock(tmp_path / "d", "flat", 2024, **tier_5_stock(method="production") | FLAT)
    with pytest.raises(groundfish.GroundfishError, match="did not converge"):
        groundfish.build(tmp_path / "d", tmp_path / "db.duckdb", keep_going=True)
    assert not (tmp_path / "db.duckdb").exists()


def test_a_failed_candidate_has_a_row_a_warning_and_no_estimates(tmp_path):
    stock = tier_5_stock() | FLAT
    stock["models"].append({"model": "candidate", "method": "production"})
    stock["components"].append(stock["components"][0] | {"option": "other", "model": "candidate"})
    write_stock(tmp_path, "stock", 2024, **stock)
    with pytest.warns(groundfish.GroundfishWarning, match="fit_failed for stock, model candidate"):
        connection = groundfish.build(tmp_path)
    assert first_abcs(connection) == {"stock": pytest.approx(75)}
    assert mapping(connection, "select model, converged from marts.fits") == {"smoother": True, "candidate": False}
    for mart in ("parameters", "time_series", "index_fits", "harvest_options", "surplus_production"):
        assert one(connection, f"select count(*) from marts.{mart} where model = 'candidate'") == 0, mart


@pytest.mark.parametrize("is_recommended", [True, False])
def test_a_model_is_not_fitted_without_an_index_whose_own_fit_failed(tmp_path, is_recommended):
    """Two fish cannot give a detection function, so the smoother would have only the older densities."""
    densities = [{"survey": "rov", "year": 2000 + i, "value": 900 + 99 * i, "cv": 0.1} for i in range(4)]
    write_stock(
        tmp_path,
        models=[
            {"model": "rov", "method": "distance"},
            {"model": "smoother", "method": "random_walk"},
            {"model": "habitat", "method": "habitat_biomass"},
        ],
        settings=setting_rows("habitat", density_model="smoother") + setting_rows("rov", area="a"),
        areas=[{"area": "a", "habitat_km2": 100}],
        mean_weights=[{"area": "a", "year": 2020, "mean_weight_kg": 3}],
        survey_indices=[row | {"area": "a", "unit": "fish_per_km2"} for row in densities],
        transects=[{"area": "a", "year": 2020, "transect": name, "length_m": 1000} for name in "xy"],
        detections=[{"area": "a", "year": 2020, "transect": "x", "distance_m": metres} for metres in (1, 2)],
        components=[
            {"option": option, "component": "c", "tier": 5, "natural_mortality": 0.1} | source
            for option, source in zip(
                ["recommended", "other"][:: 1 if is_recommended else -1],
                [{"model": "habitat"}, {"biomass_t": 1000}],
                strict=True,
            )
        ],
    )
    if is_recommended:
        with pytest.raises(groundfish.GroundfishError, match=r"model rov \(a\) did not converge"):
            groundfish.build(tmp_path)
    else:
        connection = groundfish.build(tmp_path)
        assert "model rov, which failed" in mapping(connection, "select model, reason from marts.fits")["smoother"]
        assert not connection.sql("from marts.time_series").fetchall()
        assert first_abcs(connection) == {"stock": pytest.approx(75)}
