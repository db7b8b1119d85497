"""One year's age composition from measured lengths, through an age-length key.

Each stratum's lengths are raised to its catch in fish, and the fish of each length bin are then shared among ages as
the aged fish of that bin are. No fish is left out: what had to be borrowed is returned beside the result.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Annotated

from groundfish_udfs.declare import Age, NonNegative, Positive, udf
from groundfish_udfs.errors import require, require_unique
from groundfish_udfs.per_recruit import Sex
from groundfish_udfs.results import TOTAL


@dataclass(frozen=True)
class LengthCount:
    described_in = "length_frequencies"

    length_cm: Positive
    fish: NonNegative
    area: str = TOTAL
    season: str = "all"
    sex: Sex = "all"


@dataclass(frozen=True)
class AgedFish:
    described_in = "fish_records"

    length_cm: Positive
    age: Age
    area: str = TOTAL
    sex: Sex = "all"


@dataclass(frozen=True)
class StratumCatch:
    described_in = "length_strata"

    area: str = TOTAL
    season: str = "all"
    catch_fish: NonNegative | None = None
    catch_t: NonNegative | None = None
    mean_weight_kg: Positive | None = None


@dataclass(frozen=True)
class KeySettings:
    described_in = "age_length_key"

    length_bin_cm: Positive = 1.0
    bin_origin_cm: NonNegative = 0.0
    key_by_area: bool = False
    key_by_sex: bool = False
    plus_age: Age | None = None
    weight_a: Positive | None = None
    weight_b: Positive = 3.0


@dataclass(frozen=True)
class FishAtAge:
    sex: str
    age: int
    fish: float  # Fish caught, or with no strata fish measured.
    proportion: float  # Their fraction of that sex's fish.
    mean_length_cm: float  # Their mean length in centimetres.
    borrowed_fish: float  # Those of them whose length had no aged fish.
    n_aged: int  # Count of aged fish behind that sex's composition.


@dataclass(frozen=True)
class KeyCell:
    key_area: str  # The area of the aged fish, or total for all.
    sex: str
    length_cm: float  # The bin's lower edge in centimetres.
    age: int
    probability: float  # The fraction of the bin's fish that are of this age.
    n_aged: int  # Count of aged fish behind the bin.
    borrowed_from_cm: float  # Centimetres to the bins whose aged fish are used; 0 for its own.


@dataclass(frozen=True)
class KeyedAges:
    ages: list[FishAtAge]  # The composition, by sex and age.
    cells: list[KeyCell]  # The key, for each measured length bin.
    unsampled_share: float  # The fraction of the fish that is in strata with no lengths.
    unused_share: float  # The fraction of the aged fish that is in bins on which nothing drew.


Bin = tuple[str, str, int]  # the key's area and sex, and the number of the length bin
DEFAULT_SETTINGS = KeySettings()


@udf
def apply_age_length_key(
    lengths: Annotated[list[LengthCount], "Fish measured at each length, by area, season and sex if wanted."],
    aged: Annotated[list[AgedFish], "One row per aged fish."],
    strata: Annotated[list[StratumCatch] | None, "Each area and season's catch. A single stratum needs none."] = None,
    settings: Annotated[KeySettings, "The length bins, and how the key is split."] = DEFAULT_SETTINGS,
) -> KeyedAges:
    """Fish at age from lengths raised to each stratum's catch. A length with no aged fish takes the nearest's ages."""
    measured = sorted((row for row in lengths if row.fish > 0), key=repr)  # an order makes the sums repeatable
    require(measured, "lengths holds no fish.")
    require(
        not settings.key_by_sex or all(row.sex != "all" for row in measured),
        "lengths holds fish of unknown sex. Give each a sex, or leave key_by_sex false.",
    )
    raising, unsampled_share = _raising_factors(measured, strata or [], settings)

    fish_in: dict[Bin, float] = defaultdict(float)
    summed_cm: dict[Bin, float] = defaultdict(float)
    for row in measured:
        if raised := row.fish * raising[row.area, row.season]:
            fish_in[_bin_of(row, settings)] += raised
            summed_cm[_bin_of(row, settings)] += raised * row.length_cm
    ages_in: dict[Bin, Counter[int]] = defaultdict(Counter)
    for one in aged:
        ages_in[_bin_of(one, settings)][min(one.age, settings.plus_age or one.age)] += 1

    cells: list[KeyCell] = []
    used: set[Bin] = set()
    parts = defaultdict(list)  # by sex and age: fish, their summed length, and those borrowed
    for bin in sorted(fish_in):
        area, sex, number = bin
        sources, gap = _nearest_aged(bin, list(ages_in))
        used.update(sources)
        counts = sum((ages_in[source] for source in sources), Counter[int]())
        edge_cm = round(settings.bin_origin_cm + number * settings.length_bin_cm, 6)
        for age, count in sorted(counts.items()):
            share = count / counts.total()
            cells.append(KeyCell(area, sex, edge_cm, age, share, counts.total(), gap * settings.length_bin_cm))
            parts[sex, age].append((share * fish_in[bin], share * summed_cm[bin], share * fish_in[bin] * (gap > 0)))

    ages = []
    for (sex, age), shares in sorted(parts.items()):
        fish, cm, borrowed = map(sum, zip(*shares, strict=True))
        of_sex = sum(count for bin, count in fish_in.items() if bin[1] == sex)
        n_aged = sum(ages_in[bin].total() for bin in used if bin[1] == sex)
        ages.append(FishAtAge(sex, age, fish, fish / of_sex, cm / fish, borrowed, n_aged))
    keys = {bin[:2] for bin in fish_in}
    offered = sum(counts.total() for bin, counts in ages_in.items() if bin[:2] in keys)
    return KeyedAges(ages, cells, unsampled_share, 1 - sum(ages_in[bin].total() for bin in used) / offered)


def _bin_of(fish: LengthCount | AgedFish, settings: KeySettings) -> Bin:
    number = math.floor((fish.length_cm - settings.bin_origin_cm) / settings.length_bin_cm + 1e-9)
    return fish.area if settings.key_by_area else TOTAL, fish.sex if settings.key_by_sex else "all", number


def _nearest_aged(bin: Bin, aged_bins: list[Bin]) -> tuple[list[Bin], int]:
    """The bin itself if it has aged fish. Two that are equally near both serve."""
    gaps = {other: abs(other[2] - bin[2]) for other in aged_bins if other[:2] == bin[:2]}
    require(gaps, f"no fish is aged for the key of area {bin[0]} and sex {bin[1]}. Add some, or pool the keys.")
    least = min(gaps.values())
    return [other for other, gap in gaps.items() if gap == least], least


def _raising_factors(
    measured: list[LengthCount], strata: list[StratumCatch], settings: KeySettings
) -> tuple[dict[tuple[str, str], float], float]:
    """Fish caught per fish measured in each stratum, and the share of the catch in strata with no lengths. That
    catch takes the lengths of the sampled catch."""
    samples = defaultdict(list)
    for row in measured:
        samples[row.area, row.season].append(row)
    if not strata and len(samples) == 1:
        return dict.fromkeys(samples, 1.0), 0.0
    require_unique("strata", "area and season", ((row.area, row.season) for row in strata))
    catches = {(row.area, row.season): row for row in sorted(strata, key=repr)}
    lacking = sorted(samples.keys() - catches.keys())
    require(not lacking, f"strata has no catch for the area and season {lacking[:5]}, which have lengths.")

    weights = {name: catches[name].mean_weight_kg or _mean_weight_kg(rows, settings) for name, rows in samples.items()}
    sampled = {name: _fish_caught(catches[name], weights[name]) for name in samples}
    sampled_fish = sum(sampled.values())
    require(sampled_fish > 0, "every stratum with lengths has a catch of 0.")
    sampled_kg = sum(fish * (weights[name] or math.nan) for name, fish in sampled.items())
    pooled_kg = None if math.isnan(sampled_kg) else sampled_kg / sampled_fish
    unsampled_fish = sum(
        _fish_caught(row, row.mean_weight_kg or pooled_kg) for name, row in catches.items() if name not in samples
    )
    scale = 1 + unsampled_fish / sampled_fish
    return {name: scale * sampled[name] / sum(r.fish for r in rows) for name, rows in samples.items()}, 1 - 1 / scale


def _mean_weight_kg(rows: list[LengthCount], settings: KeySettings) -> float | None:
    if settings.weight_a is None:
        return None
    kg = sum(row.fish * settings.weight_a * row.length_cm**settings.weight_b for row in rows)
    return kg / sum(row.fish for row in rows)


def _fish_caught(stratum: StratumCatch, mean_weight_kg: float | None) -> float:
    name = f"area {stratum.area}, season {stratum.season}"
    require((stratum.catch_fish is None) != (stratum.catch_t is None), f"{name} needs one of catch_fish and catch_t.")
    if not stratum.catch_t:
        return stratum.catch_fish or 0.0
    require(mean_weight_kg, f"{name} has its catch in tonnes. Give its mean_weight_kg, or the setting weight_a.")
    return 1000 * stratum.catch_t / (mean_weight_kg or math.nan)
