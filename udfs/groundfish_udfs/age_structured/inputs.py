"""The engine's inputs as rows."""

from dataclasses import dataclass, field
from typing import Annotated, Literal

from annotated_types import Ge, Gt, Le

from groundfish_udfs.declare import Age, Count, Cv, NonNegative, Positive, Proportion, Year
from groundfish_udfs.per_recruit import PlusGroup, Sex
from groundfish_udfs.results import TOTAL

Nodes = Annotated[int, Ge(2), Le(30)]
Kind = Literal["age", "length"]
Layout = tuple[float | None, float | None, float | None]  # a composition's first bin, last bin and their width
Mortality = Literal["total", "natural"]


@dataclass(frozen=True)
class AgeSettings:
    described_in = "age_structured"

    first_age: Age
    plus_age: Age
    natural_mortality: Positive
    pooled_age: Age | None = None
    first_year: Year | None = None
    last_year: Year | None = None
    area: str = TOTAL  # The name under which results are reported.
    habitat_km2: Positive | None = None  # Habitat in square kilometres, which an index of density needs.
    mortality_form: Literal["fixed", "estimated", "random_walk"] = "fixed"
    mortality_step_sd: Positive = 0.3
    sigma_r: Positive = 0.75
    unestimated_recruit_years: Count = 0
    deviations_sum_to_zero: bool = False
    initial_ages: Literal["equilibrium", "decayed", "flat"] = "equilibrium"
    plus_group: PlusGroup = "standard"
    spawning_time: Proportion = 0.0
    spawning_mortality: Mortality = "total"
    composition_epsilon: Positive = 1e-6
    reweighting: Literal["none", "ta1_1", "ta1_2", "francis"] = "none"
    reader_sd_intercept: NonNegative | None = None
    reader_sd_slope: NonNegative = 0.0
    l_inf_cm: Positive | None = None
    growth_k: Positive | None = None  # The von Bertalanffy growth rate per year.
    growth_t0: float = 0.0
    length_cv_young: Positive = 0.1
    length_cv_old: Positive = 0.1
    most_weight: Positive | None = None
    initial_mean: Literal["own", "recruits"] = "own"
    initial_deviations: Literal["all", "below_plus_group", "none"] = "all"
    initial_sum_to_zero: bool | None = None
    deviations_about_mean: bool = False
    recent_selectivity: Literal["mean", "mean_of_scaled"] = "mean"
    unaveraged_recruit_years: Count = 0
    recruit_survey: str | None = None


@dataclass(frozen=True)
class Gear:
    described_in = "gears"

    gear: str  # The fleet as named in catches, or the survey as named in indices.
    # The form of its selectivity at age; given reads selectivities.
    selectivity: Literal["logistic", "double_logistic", "cubic_spline", "bicubic_spline", "given", "flat"] = "logistic"
    same_as: str | None = None
    by_sex: bool = False
    age_nodes: Nodes = 5
    year_nodes: Nodes = 3
    full_age: Age | None = None
    full_age_sd: Positive = 0.03
    catch_sd: Positive = 0.05
    f_deviation_sd: Positive | None = None
    f_sum_to_zero: bool = True
    measure: Literal["biomass", "fishery_biomass", "numbers", "density"] | None = None
    # A fixed q, in index units per tonne, per fish, or per fish per km2. Empty means estimated.
    catchability: Positive | None = None
    timing: Proportion | None = None
    timing_mortality: Mortality = "total"
    lengths_at_start: bool = False
    youngest_age: Age = 0
    errors: Literal["lognormal", "lognormal_cv", "normal"] = "lognormal"
    extra_sd: Literal["none", "quadrature", "mixed"] = "none"
    first_selectivity_year: Year | None = None
    fixed_selectivity_years: Count = 0
    plateau_age: Age | None = None


@dataclass(frozen=True)
class GearYear:
    described_in = "gear_years"

    gear: str
    year: Year
    availability: Annotated[float, Gt(0), Le(1)] | None = None
    catch_sd: Positive | None = None


@dataclass(frozen=True)
class Biology:
    described_in = "biology_at_age"

    age: Age
    weight_kg: NonNegative
    sex: Sex = "all"
    year: Year | None = None
    fishery_weight_kg: NonNegative | None = None
    maturity: Proportion | None = None


@dataclass(frozen=True)
class Catch:
    described_in = "catch"

    gear: str  # The fleet.
    year: Year
    catch_t: NonNegative
    sex: Sex = "all"


@dataclass(frozen=True)
class Index:
    described_in = "survey_indices"

    gear: str  # The survey or fleet.
    year: Year
    value: float
    cv: Cv  # Its coefficient of variation, as a fraction above 0.
    unit: str = "index"  # A label. fish and fish_per_hook imply numbers, fish_per_km2 density, and any other biomass.


@dataclass(frozen=True)
class Composition:
    described_in = "composition_samples"

    gear: str
    kind: Kind
    year: Year
    sample_size: NonNegative
    bins: list[float]  # Ages in years, or the lower edges of length bins in centimetres.
    values: list[NonNegative]  # The proportion or count in each bin, in the same order.
    sex: Sex = "all"
    first_bin: NonNegative | None = None
    last_bin: NonNegative | None = None
    bin_width: Positive | None = None

    @property
    def layout(self) -> Layout:
        return self.first_bin, self.last_bin, self.bin_width


@dataclass(frozen=True)
class GivenSelectivity:
    described_in = "selectivity_at_age"

    gear: str
    age: Age
    selectivity: NonNegative
    sex: Sex = "all"


@dataclass(frozen=True)
class Transition:
    """The chance that a fish of a true age is read as an age, or falls in a length bin."""

    age: Age  # The true age in years.
    bin: float  # The age read in years, or the length bin's lower edge in centimetres.
    probability: Proportion  # Its chance, as a fraction. Those of one true age sum to 1.
    sex: Sex = "all"


@dataclass(frozen=True)
class MaturitySample:
    described_in = "maturity_samples"

    age: Age
    sampled: Count
    mature: Count
    weight: NonNegative = 1.0


@dataclass(frozen=True)
class ParameterRule:
    """On the parameter's natural scale."""

    described_in = "parameter_rules"

    parameter: str
    start: float | None = None
    is_fixed: bool | None = None
    lower: float | None = None
    upper: float | None = None
    prior: Literal["normal", "lognormal", "lognormal_median"] | None = None
    prior_mean: float | None = None
    prior_sd: Positive | None = None


@dataclass(frozen=True)
class Weight:
    described_in = "likelihood_weights"

    component: str
    weight: NonNegative


@dataclass(frozen=True)
class AgeInputs:
    settings: AgeSettings  # The ages, years and form of the model.
    gears: list[Gear]  # One row per fleet or survey.
    biology: list[Biology]  # Weight and maturity at every age.
    catches: list[Catch]  # Catch by fleet and year. Every year needs a row, with 0 if there was no fishing.
    indices: list[Index] = field(default_factory=list)  # Survey estimates and catch rates.
    compositions: list[Composition] = field(default_factory=list)  # One row per sample of ages or lengths.
    # The curves of gears whose selectivity is given.
    selectivities: list[GivenSelectivity] = field(default_factory=list)
    # Empty means that from reader_sd_intercept and reader_sd_slope.
    ageing_error: list[Transition] = field(default_factory=list)
    age_length: list[Transition] = field(default_factory=list)  # Empty means that from the growth settings.
    # With these, maturity is estimated, in place of that in biology.
    maturity_samples: list[MaturitySample] = field(default_factory=list)
    parameter_rules: list[ParameterRule] = field(default_factory=list)  # Starts, bounds and priors.
    weights: list[Weight] = field(default_factory=list)  # Multipliers of the likelihood's components.
    gear_years: list[GearYear] = field(default_factory=list)  # Availability and catch errors of single years.
