"""The smoother's cases, and the agency's own rwout.rep."""

from collections.abc import Iterator

from groundfish.importers import Options, imported_assessment
from groundfish.writing import Tables, setting_rows
from reference import SHARED, assessment, kit, pick, with_values


def cases() -> Iterator[Tables]:
    native = SHARED / "survey-smoothing/data/native/rwout.rep"
    yield imported_assessment("ai_shortraker_2016", "rwout", [native], Options(natural_mortality=0.03)).tables
    for case in kit("survey-smoothing/data/cases"):
        strata = kit("survey-smoothing/data/case_strata", case_id=case["case_id"])
        biomass = kit("survey-smoothing/data/survey_biomass", stock=case["stock"])
        indices = with_values(pick(biomass, "year", "cv", area="stratum", value="biomass_t"), survey="trawl", unit="t")
        areas = pick(
            strata, "process_group", area="stratum", second_index_area="cpue_stratum", management_area="process_group"
        )
        settings = {
            "survey": "trawl",
            "first_year": case["start_year"],
            "last_year": case["end_year"],
            "zeros": case["zeros"],
            "extra_cv": case["extra_biomass_cv"],
            "second_extra_cv": case["extra_cpue_cv"],
        }
        if case["use_cpue"] == "1":
            cpue = kit("survey-smoothing/data/survey_cpue", stock=case["stock"])
            cpue = pick(cpue, "year", "cv", area="cpue_stratum", value="relative_population_weight")
            indices += with_values(cpue, survey="longline", unit="index")
            areas += [{"area": area} for area in sorted({row["area"] for row in cpue} - {row["area"] for row in areas})]
            settings["second_survey"] = "longline"
        tables = {
            "models": [{"model": "random_walk", "method": "random_walk"}],
            "settings": setting_rows(**settings),
            "areas": areas,
            "survey_indices": indices,
            "components": [{"component": "stock", "tier": 5, "model": "random_walk", "natural_mortality": 0.03}],
        }
        yield assessment(f"smoothing_{case['case_id']}", case["stock"], int(case["end_year"]), tables)
