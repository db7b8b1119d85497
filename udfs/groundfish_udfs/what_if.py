"""The limits under a change to the inputs, for the mart of sensitivity runs."""

from dataclasses import dataclass
from typing import Annotated

from groundfish_udfs.declare import building_udf


@dataclass(frozen=True)
class InputRow:
    name: str  # The input table.
    cells: str  # One of its rows, as a JSON object.


@dataclass(frozen=True)
class ChangedLimit:
    component: str  # The part of the stock, or total.
    year: int
    tier: str  # The tier and sub-tier.
    biomass: float | None  # The biomass on which the limits rest, in the unit.
    f_ofl: float | None  # Fishing rate per year at the OFL.
    max_f_abc: float | None  # The highest fishing rate per year that the tier allows for the ABC.
    f_abc: float | None  # The recommended fishing rate per year.
    ofl: float | None  # Overfishing level, in the unit.
    max_abc: float  # The highest ABC that the tier allows, in the unit.
    abc: float  # Acceptable biological catch, in the unit.
    unit: str  # The unit of biomass and catch.


@dataclass(frozen=True)
class ChangedLimits:
    limits: list[ChangedLimit]  # One per component and year; none if the change fails.
    notes: list[str]  # Why there is no limit, or the serious warnings.


@building_udf
def limits_after_change(
    assessment: Annotated[str, "The assessment's key."],
    change: Annotated[str, "SQL that updates, inserts or deletes rows of the input tables."],
    inputs: Annotated[list[InputRow], "Every input row of the assessment."],
) -> ChangedLimits:
    """Builds the assessment again with its inputs changed. It fills marts.what_if_limits; in a query, the macro what_if
    is easier."""
    # The one place where a function calls the app: only its runner can run the models on other inputs.
    from groundfish.questions.what_if import limits_from_rows

    return limits_from_rows(assessment, change, inputs)
