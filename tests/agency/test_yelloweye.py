import pytest

from groundfish_udfs.distance.density import DistanceSettings, Sighting, Transect, fit_line_transects
from groundfish_udfs.distance.detection import Candidate
from groundfish_udfs.life_history.mortality import catch_curve
from helpers import expected, mapping, need_shared, one
from reference import kit

SERIES = "(values ('total_biomass_t', 'biomass'), ('female_spawning_biomass_t', 'spawning_biomass')) n (theirs, ours)"


def fit_as_in(row, **settings):
    transects = [
        Transect(t["transect"], float(t["length_m"])) for t in kit("dsr/data/line_transects", survey=row["survey"])
    ]
    fish = [
        Sighting(f["transect"], float(f["distance_m"]), f["stage"])
        for f in kit("dsr/data/line_detections", survey=row["survey"], agency_use_flag=1)
        if row["survey"] not in ("cseo_2012", "sseo_2013") or float(f["fish_length_mm"] or 999) >= 340
    ]
    orders = tuple(map(int, row["orders"].split()))
    candidate = Candidate(
        row["key"], row["adjustment"].removeprefix("simple_") or None, orders, bool(row.get("scale_covariate"))
    )
    return fit_line_transects(transects, fish, [candidate], DistanceSettings(**settings))


def test_the_reports_densities_come_from_the_model_with_the_lowest_aic(reference):
    densities = mapping(
        reference,
        "select (area, year), estimate from marts.time_series where assessment = 'seo_rov_surveys' and year < 2014",
    )
    assert densities == pytest.approx({("CSEO", 2012): 752, ("SSEO", 2013): 986}, rel=0.002)
    assert (
        one(reference, "select distinct candidate from marts.detection_candidates where is_chosen and year < 2014")
        == "hazard_rate"
    )


def test_every_density_in_the_kit():
    need_shared()
    rows = [row for row in kit("dsr/expected/distance_density") if row["match_class"] != "report"]
    assert len(rows) == 29
    for row in rows:
        fit = fit_as_in(
            row,
            **(
                {"truncation_quantile": 0.95}
                if row["truncation"] == "5pct"
                else {"truncation_m": 100.0}
                if row["survey"] == "wren"
                else {}
            ),
        )
        tolerance = {"exact": 1e-4, "hazard": 0.008, "constrained": 0.005}[row["match_class"]]
        assert fit.n_fish == int(row["n"])
        assert fit.chosen.density_per_km2 == pytest.approx(float(row["density_per_km2"]), rel=tolerance), row
        if row["match_class"] == "exact":
            theirs = [float(row[name]) for name in ("cv", "lower95_per_km2", "upper95_per_km2")]
            assert (fit.chosen.cv, fit.chosen.lower, fit.chosen.upper) == pytest.approx(theirs, rel=1e-4), row


def test_every_binned_and_unbinned_fit_in_the_kit():
    need_shared()
    rows = kit("dsr/expected/distance_fits")
    assert len(rows) == 33
    for row in rows:
        fit = fit_as_in(
            row, cutpoints_m=list(map(float, row["cutpoints_m"].split())), is_binned=row["binned"] == "1"
        ).chosen
        aic, p, se, chi = (0.2, 0.01, 0.07, 0.02) if row["key"] == "hazard_rate" else (0, 1e-4, 1e-4, 0)
        assert fit.aic == pytest.approx(float(row["aic"]), abs=aic, rel=0 if aic else 1e-4), row
        assert fit.p == pytest.approx(float(row["p"]), rel=p), row
        assert fit.p * fit.cv_p == pytest.approx(float(row["se_p"]), rel=se), row
        assert fit.chi_square == pytest.approx(float(row["chi_square"]), abs=chi, rel=0 if chi else 1e-4), row
        assert fit.chi_df == int(row["chi_df"])


def test_the_regional_model(reference):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / value - 1))
        from {expected("dsr/expected/asa_regional")} t join {SERIES} on t.quantity = theirs
        join marts.time_series s on s.quantity = ours and s.year = t.year where model = 'regional'""",
    )
    assert count == 62 and worst < 1e-3
    assert one(
        reference, "select estimate from marts.parameters where model = 'regional' and parameter = 'f40'"
    ) == pytest.approx(0.05007, rel=1e-3)
    assert one(
        reference,
        """select estimate from marts.time_series
        where model = 'standard_plus_group' and quantity = 'biomass' and year = 2015""",
    ) == pytest.approx(10682, rel=1e-3)


def test_the_three_areas_and_their_distance_from_appendix_b(reference):
    count, worst = one(
        reference,
        f"""select count(*), max(abs(estimate / value - 1))
        from {expected("dsr/expected/asa_per_area")} t join {SERIES} on t.quantity = theirs
        join marts.time_series s on s.quantity = ours and s.year = t.year and model = upper(t.case[:4])
        where assessment = 'seo_yelloweye_2015' and t.year <= 2015""",
    )
    assert count == 186 and worst < 0.005
    distances = mapping(
        reference,
        "select quantity, relative_error from marts.reproduction where assessment = 'seo_yelloweye_2015' "
        "and year = 2015",
    )
    assert distances == pytest.approx({"biomass": 0.041, "spawning_biomass": 0.062}, abs=0.003)


def test_mean_weights_from_port_samples_feed_the_biomass(reference):
    biomass = one(
        reference, """select sum(lower_limit_t) from marts.habitat_biomass where assessment = 'seo_field_samples'"""
    )
    assert biomass == pytest.approx(10559, rel=0.005)
    assert one(
        reference,
        f"""select count(*), max(greatest(abs(mean_weight_kg / mean_kg - 1), abs(weight_cv / cv_of_mean - 1))) < 1e-5
        from {expected("dsr/expected/mean_weight")} t join marts.habitat_biomass h on h.area = t.area
        and weight_year = t.year
        where assessment = 'seo_field_samples'""",
    ) == (4, True)


def test_the_setline_index(reference):
    assert (
        one(
            reference,
            "select count(*) filter (abs(computed_skates / effective_skates - 1) < 1e-6) from marts.setline_stations",
        )
        == 133
    )
    assert one(
        reference,
        f"""select count(*), max(greatest(abs(fish_per_hook - value), abs(station_variance - variance))) <= 5e-5
        from {expected("dsr/data/asa_indices")} t join marts.setline_indices using (year)
        where t.case = 'seo_2016' and series = 'iphc_fish_per_hook'""",
    ) == (11, True)


def test_the_worked_catch_curves_and_halibut_projections(reference):
    fish = [row for row in kit("dsr/data/port_samples") if row["age_years"]]
    for row in kit("dsr/expected/worked_values", quantity="catch_curve_z"):
        given = dict(part.split("=") for part in row["inputs"].split("; "))
        years, ages = ([int(end) for end in given[name].split("-")] for name in ("years", "ages"))
        sampled = [
            int(f["age_years"]) for f in fish if f["area"] == given["area"] and years[0] <= int(f["year"]) <= years[1]
        ]
        curve = catch_curve(sampled, *ages, int(given["bin"]))
        assert (curve.z, curve.n) == (pytest.approx(float(row["value"]), rel=1e-6), int(given["n"]))
    assert one(
        reference,
        "select z from marts.mortality_estimates where model = 'ages' and area = 'CSEO' and estimator = 'catch_curve'",
    ) == pytest.approx(0.06165008)
    theirs = {
        row["inputs"][5:9]: float(row["value"])
        for row in kit("dsr/expected/worked_values", quantity="halibut_incidental_t")
    }
    assert mapping(reference, "select area, projected_t from marts.incidental_catch") == pytest.approx(theirs, rel=1e-5)


def test_the_rates_over_areas_and_the_refitted_life_history_are_those_of_the_kit(reference):
    """None is the report's, whose data files and samples are not public."""
    found = mapping(
        reference,
        """select (computed_by, quantity), computed from marts.reproduction
        where assessment in ('seo_yelloweye_2015', 'seo_field_samples') and computed is not null
        and (computed_by in ('rates', 'growth') or quantity = 'z_catch_curve')""",
    )
    theirs = {("rates", "f35"): 0.0399, ("rates", "f40"): 0.0323, ("rates", "f45"): 0.0264}
    theirs |= {("growth", f"weight_at_age_{n}"): v for n, v in (("w_inf", 6.199), ("k", 0.03693), ("t0", -12.75))}
    curves = {"sseo_1984": 0.0235, "eykt_2002": 0.03433, "cseo_2002": 0.06151, "sseo_2002": 0.03735}
    theirs |= {(f"z_{name}", "z_catch_curve"): z for name, z in curves.items()}
    assert found == pytest.approx(theirs, rel=0.002)
