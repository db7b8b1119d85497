"""A small stock for the tests of the age-structured engine."""

from groundfish_udfs.age_structured.inputs import AgeInputs, AgeSettings, Biology, Catch, Composition, Gear, Index

YEARS, AGES = range(1980, 2000), range(3, 11)
STOCK = AgeInputs(
    AgeSettings(first_age=3, plus_age=10, natural_mortality=0.2, sigma_r=0.4),
    [Gear("a"), Gear("b", same_as="a"), Gear("survey", "flat", catchability=1, timing=0)],
    [Biology(age, 0.2 * age, maturity=min(1, age / 8)) for age in AGES],
    [Catch(gear, year, tonnes) for year in YEARS for gear, tonnes in (("a", 100), ("b", 50))],
    [Index("survey", year, 2000 + 150 * (year % 3), 0.1, "t") for year in range(1990, 2000)],
    [
        Composition("a", "age", year, 80, list(AGES), [3, 9 + year % 4, 16, 15, 11, 8, 6, 14])
        for year in range(1990, 2000)
    ],
)
