"""The species input of the Alaska Fisheries Science Center's standard projection model, such as norkproj.dat.

Numbers times weights give tonnes, so the file is in millions and grams or in thousands and kilograms.
"""

from dataclasses import asdict
from datetime import date
from pathlib import Path

from groundfish.importers import Imported, Options
from groundfish.importers.admb import Numbers
from groundfish.writing import setting_rows
from groundfish_udfs.errors import GroundfishError
from groundfish_udfs.per_recruit import AtAge, LifeCycle, Schedule

_HEAVIEST_KG = 150  # a heaviest age above this is in grams


def read(paths: list[Path], options: Options) -> Imported:
    paths = paths if len(paths) == 1 else [path for path in paths if "proj" in path.name.lower()]
    if len(paths) != 1:
        raise GroundfishError("spm takes one file, the species' projection input.")
    file = Numbers(paths[0])
    name = file.word("the stock's name")
    for option, supported in (
        ("the sea lion rule", 0),
        ("the buffer", 0),
        ("the number of fisheries", 1),
        ("the number of sexes", 1),
    ):
        file.only(option, supported)
    recent_f, abc_fraction = file.number("the recent F"), file.number("the author's share of F")
    file.only("the ABC's spawning ratio", 0.4)
    file.only("the OFL's spawning ratio", 0.35)
    month, n_ages = file.number("the spawning month"), file.whole("the number of ages", 2, 250)
    file.only("the fishery's share of F", 1)
    mortality, maturity, weight, landed, selectivity, numbers = file.array("a value at age", 6, n_ages)
    recruits = file.array("recruitment", file.whole("the number of recruitments", 1, 200))

    kg, fish, units = (
        (1e-3, 1e6, "grams and millions") if weight.max() > _HEAVIEST_KG else (1.0, 1e3, "kilograms and thousands")
    )
    columns = zip(
        mortality, kg * weight, selectivity / selectivity.max(), maturity, kg * landed, fish * numbers, strict=True
    )
    recent_f *= selectivity.max()  # as selectivity is divided by it
    at_age = [
        AtAge(age, m, w, s, mature, w_catch, numbers=n) for age, (m, w, s, mature, w_catch, n) in enumerate(columns, 1)
    ]
    assumed = [
        ("units", units, "The file does not say; tonnes are the same either way."),
        ("ages", f"1 to {n_ages}", "The file has no ages or recruitment years; results do not depend on them."),
    ]
    year, catch_t = options.year or date.today().year, options.catch_t
    if options.year is None:
        assumed.append(("year", str(year), "The file does not say. It labels the limits; give it with --year."))
    if catch_t is None:
        schedule = Schedule(at_age, LifeCycle())
        catch_t = round(float(schedule.catch_t(schedule.numbers, recent_f)), 1)
        assumed.append(
            (
                "catch_t",
                f"{catch_t:g}",
                "The file does not say, so it is the catch at the recent F. It moves the limits; give it with --catch.",
            )
        )

    def rows(*names: str) -> list[dict]:
        return [{name: asdict(row)[name] for name in ("age", *names)} for row in at_age]

    tables = {
        "models": [{"model": "projection", "method": "projection"}],
        "settings": setting_rows(
            "projection",
            spawning_time=(month - 1) / 12,
            recent_f=recent_f,
            abc_fraction=abc_fraction,
            catch_t=catch_t,
            catch_year=year,
            first_recruit_year=year - len(recruits),
        ),
        "biology_at_age": rows("weight_kg", "fishery_weight_kg", "maturity", "natural_mortality"),
        "selectivity_at_age": [row | {"gear": "fishery"} for row in rows("selectivity")],
        "starting_numbers": [{"age": row.age, "fish": row.numbers, "year": year} for row in at_age],
        "recruitment": [{"year": year - len(recruits) + i, "fish": fish * value} for i, value in enumerate(recruits)],
        "components": [{"component": name, "tier": 3, "model": "projection"}],
        "stated_assumptions": [dict(zip(("input", "assumed", "reason"), row, strict=True)) for row in assumed],
    }
    return Imported(year, tables, [f"Assumed {what}: {value}. {reason}" for what, value, reason in assumed])
