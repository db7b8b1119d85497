"""Inputs of the Alaska Fisheries Science Center's standard projection model: a species file, and its run file."""

from dataclasses import asdict, replace
from datetime import date
from pathlib import Path

import numpy as np

from groundfish.importers import Assumption, Imported, Options
from groundfish.importers.projections import fold_fleets, given_catches_t, kg_and_fish, projection_tables
from groundfish.importers.spm.files import RunFile, SpeciesFile, find_files, is_run_file, is_species_file
from groundfish.writing import Row
from groundfish_udfs.declare import Array
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.per_recruit import AtAge, LifeCycle, Schedule, Sex
from groundfish_udfs.projection.scenarios import ProjectionSettings, project_stock
from groundfish_udfs.projection.state import StockState, YearValue

_SMALLEST_STOCK_T = 20_000  # few stocks with an age model are smaller, and none is a thousand times as large
_LARGEST_STOCK_T = 50_000_000
# An update empties these, which would describe an earlier model.
_OF_A_WHOLE_RUN = "fleet_shares", "fleets_at_age", "external_series", "external_index_fits", "external_likelihoods"
_TONNES = {"t": 1.0, "kt": 1e3}


def recognises(paths: list[Path]) -> bool:
    return bool(paths) and all(is_species_file(path) or is_run_file(path) for path in paths)


def read(paths: list[Path], options: Options) -> Imported:
    species, run = find_files(paths)
    _require_one_scale(species)
    tonnes, unit = _tonnes_per_unit(species, options)
    kg, fish = kg_and_fish(species.spawning_weight)
    fish *= tonnes
    at_age = _at_age(species, kg, fish)
    year, catches_t = _year_and_catches(run, options, tonnes)
    assumed = [
        unit,
        Assumption(
            "ages",
            f"1 to {at_age[-1].age}",
            "The file has no ages or recruitment years; results do not depend on them.",
        ),
    ]
    if year is None:
        year = date.today().year
        assumed.append(
            Assumption("year", str(year), "The file does not say. It labels the limits; give it with --year.")
        )
    catches_t |= given_catches_t(year, options)
    schedule = Schedule(at_age, LifeCycle())
    if year not in catches_t:
        catches_t[year] = round(float(schedule.catch_t(schedule.numbers, species.recent_f)), 1)
        reason = "The file does not say, so it is the catch at the recent F. It moves the limits; give it with --catch."
        assumed.append(Assumption("catch_t", f"{catches_t[year]:.7g}", reason))
    if (most_t := max(catches_t.values())) >= (biomass_t := float(schedule.biomass_t(schedule.numbers))):
        raise GroundfishError(
            f"A catch of {most_t:,.0f} t is more than the whole stock of {species.file}, {biomass_t:,.0f} t. "
            "Give --catch in tonnes, and --unit kt if the file is in thousands of tonnes."
        )
    if (species.maturity == 1).all():
        reason = "Maturity is 1 at every age, so the weights hold maturity. Total biomass is too low; limits are right."
        assumed.append(Assumption("weight_kg of females", "the spawning weights", reason))

    first_recruit_year = year - len(species.recruits)
    state = StockState(
        year,
        at_age,
        [YearValue(first_recruit_year + i, fish * value) for i, value in enumerate(species.recruits.tolist())],
        spawning_time=(species.spawning_month - 1) / 12,
    )
    settings = ProjectionSettings(
        catches_t[year],
        catches_t.get(year + 1),
        species.abc_fraction,
        first_recruit_year,
        is_sea_lion_prey=species.is_sea_lion_prey,
        has_buffer=species.has_buffer,
    )
    if len(species.numbers) == 2:
        state, reading = _recruits_of_both_sexes(species, state, settings, options.recruits)
        assumed.append(reading)
    elif options.recruits == "female":
        raise GroundfishError(f"{species.file} has one sex, so its recruits are of both. Leave out --recruits.")

    def rows(*names: str) -> list[Row]:
        return [{name: asdict(row)[name] for name in ("sex", "age", *names)} for row in at_age]

    tables = projection_tables(
        year,
        catches_t,
        spawning_time=state.spawning_time,
        recent_f=species.recent_f,
        abc_fraction=species.abc_fraction,
        has_buffer=species.has_buffer or None,
        first_recruit_year=first_recruit_year,
    ) | {
        **{table: [] for table in _OF_A_WHOLE_RUN},
        "biology_at_age": rows("weight_kg", "fishery_weight_kg", "maturity", "natural_mortality"),
        "selectivity_at_age": [row | {"gear": "fishery"} for row in rows("selectivity")],
        "starting_numbers": [{"sex": row.sex, "age": row.age, "fish": row.numbers, "year": year} for row in at_age],
        "recruitment": [{"year": row.year, "fish": row.value} for row in state.recruitment],
        "components": [
            {"component": species.name, "tier": 3, "model": "projection", "is_sea_lion_prey": species.is_sea_lion_prey}
        ],
    }
    return Imported(year, tables, unset=("has_buffer", "next_year_catch_t", "b100_t", "has_own_first_year")).assuming(
        assumed
    )


def _at_age(species: SpeciesFile, kg: float, fish: float) -> list[AtAge]:
    selectivity, landed = fold_fleets(species.shares, species.selectivity, species.catch_weight)
    mean_weight = species.catch_weight.mean(axis=1)
    sexes: list[Sex] = ["all"] if len(species.numbers) == 1 else ["female", "male"]
    return [
        AtAge(
            a + 1,
            species.natural_mortality[s, a],
            kg * (mean_weight[s, a] if sex == "male" else species.spawning_weight[a]),
            selectivity[s, a],
            None if sex == "male" else species.maturity[a],
            kg * landed[s, a],
            sex,
            fish * species.numbers[s, a],
        )
        for s, sex in enumerate(sexes)
        for a in range(len(species.maturity))
    ]


def _recent_recruits(species: SpeciesFile) -> Array:
    """The young ages of both sexes, taken back to the first by M, are recent recruitments. The latest is first."""
    lost: Array = np.cumsum(species.natural_mortality, axis=1) - species.natural_mortality
    return np.sum(species.numbers * np.exp(lost), axis=0)[:6]


def _require_one_scale(species: SpeciesFile) -> None:
    implied, usual = _recent_recruits(species).mean(), species.recruits.mean()
    if not usual / 100 < implied < 50 * usual:
        raise GroundfishError(
            f"{species.file}: its numbers at age and its recruits are in different units. The youngest ages, starting "
            f"at {species.numbers[:, 0].sum():,.6g}, stand for recruitments of about {implied:,.0f}, and the recruits "
            f"average {usual:,.6g}. Write the file again with both in one unit."
        )


def _tonnes_per_unit(species: SpeciesFile, options: Options) -> tuple[float, Assumption]:
    biomass = float((species.numbers * species.catch_weight.mean(axis=1)).sum())
    if options.unit not in (None, *_TONNES):
        raise GroundfishError(f"--unit is '{options.unit}'. For spm it is t, or kt for thousands of tonnes.")
    tonnes = _TONNES[options.unit or "t"]
    words = "numbers times weights give " + ("tonnes" if tonnes == 1 else "thousands of tonnes")
    size = f"The stock then weighs {tonnes * biomass:,.0f} t."
    if tonnes * biomass > _LARGEST_STOCK_T:
        return tonnes, Assumption("units", words, f"{size} That is more than any groundfish stock.", is_doubtful=True)
    if options.unit:
        return tonnes, Assumption("units", words, f"Given by --unit. {size}")
    reason = f"The file does not say. {size}"
    if biomass < _SMALLEST_STOCK_T:
        reason += " That suggests thousands of tonnes: import it with --unit kt, or confirm it with --unit t."
    return tonnes, Assumption("units", words, reason, is_doubtful=biomass < _SMALLEST_STOCK_T)


def _year_and_catches(run: RunFile | None, options: Options, tonnes: float) -> tuple[int | None, dict[int, float]]:
    if run and options.year not in (None, run.year):
        raise GroundfishError(f"--year is {options.year}, and {run.file} starts in {run.year}. Leave out one of them.")
    year = run.year if run else options.year or min(options.catches_t, default=None)
    from_run = {run.year + i: round(tonnes * value, 6) for i, value in enumerate(run.catches)} if run else {}
    return year, from_run


def _recruits_of_both_sexes(
    species: SpeciesFile, state: StockState, settings: ProjectionSettings, given: str | None
) -> tuple[StockState, Assumption]:
    """Versions of the agency's program differ on whether a two-sex file's recruits are females alone."""
    readings = {
        "both": state,
        "female": replace(state, recruitment=[replace(r, value=2 * r.value) for r in state.recruitment]),
    }
    if given:
        return readings[given], Assumption("recruits", given, "Given by --recruits.")
    for reading, youngest in (("female", species.numbers[0, 0]), ("both", species.numbers[:, 0].sum())):
        if abs(species.recruits[-1] - youngest) <= 1e-3 * youngest:
            fish = "females" if reading == "female" else "fish of both sexes"
            reason = f"The last recruitment equals the {fish} at the first age."
            return readings[reading], Assumption("recruits", reading, reason)
    # The series may stop some years early, at cohorts that have hardly been fished.
    recent, last_two = _recent_recruits(species), species.recruits[::-1][:2]
    if any(np.allclose(recent[i : i + 2], last_two, rtol=1e-3) for i in range(len(recent) - 1)):
        return state, Assumption("recruits", "both", "The last two recruitments equal young cohorts of both sexes.")
    both, female = ([year.abc for year in project_stock(each, settings).limits] for each in readings.values())
    matters = not np.allclose(both, female, rtol=0.01)
    reason = (
        "The file cannot tell whether they are of both sexes or females alone. As females they would double B40%, and "
        f"the two ABCs would be {female[0]:,.0f} and {female[1]:,.0f} t, not {both[0]:,.0f} and {both[1]:,.0f} t. "
        "Import it with --recruits both or --recruits female."
    )
    return state, Assumption("recruits", "both", reason, is_doubtful=matters)
