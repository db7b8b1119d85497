"""The built-in shortraker assessment, with the survey by subarea that the report does not print."""

from collections.abc import Iterator

from groundfish.writing import Tables, built_in, setting_rows
from reference import assessment, kit, pick, with_values


def cases() -> Iterator[Tables]:
    tables = built_in("bsai_shortraker_2012")
    by_subarea = pick(kit("shortraker/data/survey_biomass_by_subarea"), "year", "cv", area="subarea", value="biomass_t")
    tables["survey_indices"] += with_values(by_subarea, survey="by_subarea")
    tables["areas"].append({"area": "SBS", "management_area": "EBS"})
    tables["settings"] += setting_rows("production", area_survey="by_subarea")
    yield assessment("bsai_shortraker_2012", "Shortraker rockfish", 2012, tables)
