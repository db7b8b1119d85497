"""A field that a function takes is written twice, in seeds/schema/ and in a dataclass. The two must agree."""

import dataclasses
from typing import Annotated, Literal, get_args, get_origin, get_type_hints

import pytest
from pydantic import TypeAdapter

from groundfish.project import input_schema
from groundfish_udfs import forecast, habitat_map, mark_recapture
from groundfish_udfs.age_structured import inputs as age
from groundfish_udfs.diagnostics.run import DiagnosticOptions
from groundfish_udfs.distance import density, detection, measurements
from groundfish_udfs.life_history import age_length_key, age_readers
from groundfish_udfs.per_recruit import AtAge
from groundfish_udfs.production.inputs import ProductionSettings
from groundfish_udfs.projection.scenarios import ProjectionSettings
from groundfish_udfs.projection.state import FirstYear
from groundfish_udfs.random_walk.inputs import SmoothingSettings, Stratum
from groundfish_udfs.sql.types import sql_type
from groundfish_udfs.stock_recruit.limits import MsyRule
from groundfish_udfs.stock_recruit.msy import CurveSettings
from groundfish_udfs.tiers import TierInputs

# The table or method; the function that its columns are passed_to, or else those that stay in SQL; the dataclass; and
# the fields that SQL works out.
PAIRS = [
    ("age_structured", {"life_history_model", "age_readers_model"}, age.AgeSettings, {"habitat_km2"}),
    ("age_length_key", {"area", "use_compositions"}, age_length_key.KeySettings, set()),
    ("length_frequencies", {"gear", "year"}, age_length_key.LengthCount, set()),
    ("length_strata", {"gear", "year"}, age_length_key.StratumCatch, set()),
    ("age_readings", set(), age_readers.PairedReading, set()),
    ("gears", set(), age.Gear, set()),
    ("gear_years", set(), age.GearYear, set()),
    ("biology_at_age", {"natural_mortality"}, age.Biology, set()),
    ("biology_at_age", {"year"}, AtAge, {"selectivity", "numbers"}),
    ("selectivity_at_age", set(), age.GivenSelectivity, set()),
    ("composition_samples", {"area"}, age.Composition, {"bins", "values"}),
    ("maturity_samples", {"collection"}, age.MaturitySample, set()),
    ("parameter_rules", set(), age.ParameterRule, set()),
    ("likelihood_weights", set(), age.Weight, set()),
    ("diagnostics", set(), DiagnosticOptions, set()),
    ("distance", "fit_line_transects", density.DistanceSettings, set()),
    ("distance", "track_length", measurements.TrackSettings, set()),
    ("detection_functions", set(), detection.Candidate, set()),
    ("tracks", {"area", "year", "transect"}, measurements.Fix, set()),
    ("retention_at_weight", set(), forecast.Retention, set()),
    ("habitat_map", set(), habitat_map.HabitatSettings, set()),
    ("habitat_sets", {"area"}, habitat_map.LonglineSet, set()),
    ("habitat_shapes", {"area"}, habitat_map.Shape, set()),
    ("mark_recapture", set(), mark_recapture.TaggingSettings, set()),
    ("tag_recoveries", {"year", "date"}, mark_recapture.Period, set()),
    ("production", "fit_production", ProductionSettings, {"survey"}),
    (
        "projection",
        "project_stock",
        ProjectionSettings,
        {"catch_t", "later_catches_t", "future_catches_t", "is_sea_lion_prey"},
    ),
    ("projection", "rebuild_stock", FirstYear, {"biomass_t", "spawning_biomass_t"}),
    ("stock_recruit", "fit_stock_recruit", CurveSettings, {"msy_selectivity"}),
    (
        "stock_recruit",
        "stock_recruit_limits",
        MsyRule,
        {"tier", "catches_t", "f_abc", "is_sea_lion_prey", "b100_t", "assessed_share"},
    ),
    ("random_walk", {"apportion_by"}, SmoothingSettings, {"unit"}),
    ("areas", "fit_random_walk", Stratum, set()),
    (
        "components",
        "tier_rule",
        TierInputs,
        {"biomass", "spawning_biomass", "reference_biomass", "reference_catch", "alpha"},
    ),
]


def choices_in(hint):
    if get_origin(hint) is Literal:
        return set(get_args(hint))
    return {choice for inner in get_args(hint) for choice in choices_in(inner)}


@pytest.mark.parametrize(("name", "chosen", "dataclass", "computed"), PAIRS, ids=[pair[2].__name__ for pair in PAIRS])
def test_the_schema_and_the_dataclass_agree(name, chosen, dataclass, computed):
    schema = input_schema()
    columns = schema.tables[name].columns if name in schema.tables else schema.methods[name].settings
    passed = {
        key: column
        for key, column in columns.items()
        if (column.passed_to == chosen if isinstance(chosen, str) else key not in {"assessment", "model", *chosen})
    }
    fields, hints = {f.name: f for f in dataclasses.fields(dataclass)}, get_type_hints(dataclass, include_extras=True)
    assert passed.keys() == fields.keys() - computed

    for key, column in passed.items():
        if sql_type(hints[key]).endswith("[]"):  # a list is typed as text, and split in SQL
            assert column.data_type == "varchar"
            continue
        assert sql_type(hints[key]) in (column.data_type, column.data_type.replace("integer", "double")), key
        if column.default is not None:
            assert fields[key].default == column.default, key
        if column.values:
            assert set(column.values) == choices_in(hints[key]), key
        for edge in (column.min, column.max):  # what the checks let through, the function takes
            if edge is not None:
                TypeAdapter(Annotated[hints[key], "edge"]).validate_python(edge)
