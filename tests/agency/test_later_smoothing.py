"""Tier 5 smoothing as the agency has done it since 2022."""

import numpy as np
import pytest

from groundfish.importers import Options, imported_assessment, rwout
from groundfish_udfs.errors import GroundfishError
from helpers import need_shared
from reference import SHARED
from stocks import Stock, build_all

DATA = SHARED / "more-stocks/data"
NATIVE = DATA / "native/smoothing"
RWOUT = NATIVE / "other_rockfish_rwout.rep"
AREAS = ("WGOA", "CGOA", "EGOA")


def two_surveys(*paths, **options):
    imported = imported_assessment("rockfish", "rema", list(paths), Options(natural_mortality=0.03, **options))
    return Stock(imported.tables).set("random_walk", first_year=1990)


@pytest.fixture(scope="module")
def built():
    need_shared()
    thornyhead = two_surveys(NATIVE / "goa_sst_biomass_2022.csv", NATIVE / "goa_sst_rpw_2022.csv", sigma_by_area=True)
    extra = {"second_extra_cv": True, "extra_cv_form": "quadrature"}
    shortraker = two_surveys(DATA / "goa_shortraker_biomass.csv", DATA / "goa_shortraker_rpw.csv")
    shortraker = shortraker.set("random_walk", process_error="shared", **extra)
    both = shortraker.set("random_walk", apportion_by="both_surveys")
    other = Stock(imported_assessment("other", "rwout", [RWOUT], Options(natural_mortality=0.09)).tables)
    return build_all(
        {
            "thornyhead": thornyhead.set("random_walk", catchability="shared", extra_cv=True, **extra),
            "thornyhead_plain": thornyhead.change(
                "areas", lambda row: row["area"] in AREAS, catchability_group="total"
            ),
            "shortraker": shortraker,
            "shortraker_both": both,
            "unindexed": both.drop("survey_indices", lambda row: (row["survey"], row["area"]) == ("cpue", "WGOA")),
            "other": other.set("random_walk", process_error="shared"),
        }
    )


def parameters(outcome):
    return {row["parameter"]: row["estimate"] for row in outcome.mart("parameters", "parameter not like 'log%'")}


def by_area(outcome, column="share"):
    found = {row["area"]: row[column] for row in outcome.mart("abc_apportionment", f"year = {outcome.year}")}
    return [found[area] for area in AREAS]


@pytest.mark.parametrize(
    ("case", "sigmas", "others", "totals", "shares"),
    [
        (
            "thornyhead",
            [0.224526, 0.115698, 0.104787],
            {"q[total]": 0.602460, "extra_cv": 0.179362, "second_extra_cv": 0.144750},
            [72332.8, 1627.49],
            [0.192722, 0.425883, 0.381394],
        ),
        (
            "thornyhead_plain",
            [0.338917, 0.217839, 0.208692],
            {"q[total]": 0.591200},
            [72086.2, 1621.94],
            [0.177703, 0.389066, 0.433231],
        ),
    ],
)
def test_thornyhead(built, case, sigmas, others, totals, shares):
    outcome = built[case]
    theirs = {f"sigma[{area}]": sigma for area, sigma in zip(AREAS, sigmas, strict=True)} | others
    assert parameters(outcome) == pytest.approx(theirs, rel=5e-5)
    assert [outcome.limits[0]["biomass"], outcome.abc] == pytest.approx(totals, rel=5e-5)
    assert by_area(outcome) == pytest.approx(shares, rel=5e-5)


def test_shortraker(built):
    outcome, found = built["shortraker_both"], parameters(built["shortraker_both"])
    assert outcome.limits[0]["biomass"] == pytest.approx(28768, rel=1e-4)
    assert found["second_extra_cv"] == pytest.approx(0.135, rel=0.02)
    assert [found[f"q[{area}]"] for area in AREAS] == pytest.approx([2.205, 0.424, 1.189], rel=2e-3)
    assert round(found["sigma[total]"], 3) == 0.174
    biomass = np.array([1508, 8426, 18834])
    index = biomass * [2.205, 0.424, 1.189]
    assert by_area(outcome, "biomass_t") == pytest.approx(biomass, rel=2e-3)
    assert by_area(built["shortraker"]) == pytest.approx(biomass / biomass.sum(), rel=2e-3)
    assert by_area(outcome) == pytest.approx((biomass / biomass.sum() + index / index.sum()) / 2, rel=2e-3)
    assert [round(abc_t) for abc_t in by_area(outcome, "abc_t")] == [54, 134, 459]


def test_both_surveys_must_reach_every_area(built):
    assert "second index has no values for WGOA" in built["unindexed"].refusal


def test_other_rockfish(built):
    assert parameters(built["other"]) == pytest.approx({"sigma[total]": 0.70067}, rel=1e-6)
    assert built["other"].limits[0]["biomass"] == pytest.approx(2553.9, rel=5e-4)


def test_a_block_repeated_with_other_numbers_is_refused(tmp_path):
    path = tmp_path / "rwout.rep"
    run = "yrs_srv\n2001 2003\nsrv_est\n10 12\nsrv_sd\n0.2 0.3\n"
    path.write_text(run + "yrs_srv\n2001\n2003.0\n")
    assert len(rwout.read([path], Options()).tables["survey_indices"]) == 2
    path.write_text(run + "srv_est\n10 13\n")
    with pytest.raises(GroundfishError, match="line 7: srv_est stands twice, with other numbers than at line 3"):
        rwout.read([path], Options())


def test_what_is_recognised(tmp_path):
    need_shared()
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    assert rwout.recognises([RWOUT])
    for paths in ([], [RWOUT, RWOUT], [tmp_path], [tmp_path / "binary"], [NATIVE / "goa_sst_rpw_2022.csv"]):
        assert not rwout.recognises(paths)
